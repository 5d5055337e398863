// How the factors of f in several variables follow from the factors of one image in t.
//
// Substitute x_i = a_i t^(w_i) exp(l_i u). The point a and the weights w are those of the image,
// and l is the rate vector. Divide f, and each factor g, by its top term in t. A term of g whose
// exponents exceed those of the top term by the vector e then becomes
//
//     c t^j exp((l.e) u),     and l.e is called the rate of that term.
//
// The m-th moment of g is its m-th derivative in u at u = 0. In it, the coefficient of t^j is
//
//     the sum of c (l.e)^m over the terms of g that have the degree j in t.
//
// 1. The moments of f are read off its terms. At u = 0 the factors are those of the image, so
//    Hensel's lifting in u gives all moments of each g, one at a time.
// 2. As a sequence in m, such a sum satisfies a linear recurrence whose roots are the rates. l is
//    chosen so that a rate tells its e, and so the monomials of g are found (support_search.h).
// 3. With the rates known, the moments are linear equations for the c. They are solved modulo
//    several primes, and a division proves the factors (image_lifting.h).
#pragma once

#include "factor/factor_tree.h"
#include "modular/images/evaluation.h"

namespace ginac_sqfree::factor {

/// The rate l.e of each monomial, where e is its exponents less those of the monomial `top`.
zp::Residues rates_of(const zp::Field& field, const poly::Polynomial& monomials, std::size_t top,
                      const modular::Point& l);

/// The moments of the factors modulo one prime. They are computed on demand and kept.
class Moments {
public:
    /// The values are those of f's terms at a, and the tree holds the factors of that image.
    Moments(const FactorTree& tree, const modular::Graded& f, zp::Residues values,
            const modular::Point& l);
    /// The moments of the factors with each term multiplied by its k.e, which is a derivation.
    /// `of` must outlive this, and have computed its own moment m before that of this is asked for.
    Moments(const Moments& of, const modular::Point& k);

    zp::Residue at(std::size_t m, std::size_t factor, std::size_t power_of_t);
    /// The moments from 0 to before `count`.
    zp::Residues sequence(std::size_t count, std::size_t factor, std::size_t power_of_t);

private:
    /// From the next coefficient of the series of f in u, that of each factor.
    std::vector<zp::Poly> lift(zp::Poly coefficient);
    /// The transform of the known part of the next coefficient of the product of two nodes.
    zp::SumOfProducts cross_terms(std::size_t g, std::size_t h) const;

    const FactorTree& tree_;
    const zp::Field& field_;
    const modular::Graded& f_;
    zp::Residues values_;
    zp::Residues rates_;
    modular::Progression moments_of_f_;
    const Moments* of_ = nullptr; ///< Those that these are derived from, if any.
    /// transforms_[node][m] is the transform of the node's coefficient of u^m, at the length of the
    /// parent's product.
    std::vector<std::vector<zp::Residues>> transforms_;
    zp::Residue factorial_ = 1;
    std::vector<std::vector<zp::Poly>> known_; ///< By m and then by factor.
};

} // namespace ginac_sqfree::factor
