// Measuring a polynomial that is too large to build.
//
// With each variable replaced by a_i t^(w_i), modulo t^n - 1 and a prime, terms can merge or vanish
// but not multiply. That image follows from n values, which add and multiply one by one.
#pragma once

#include "modular/images/evaluation.h"
#include "modular/images/split_prime.h"

namespace ginac_sqfree::modular {

class Projection {
public:
    /// It draws the a_i, and must be aimed before it takes values.
    explicit Projection(const poly::Ring& ring);

    /// Chooses an n of at least `points`, and takes these weights as the w_i. Uses one embedding.
    void aim(std::size_t points, poly::Exponents weights);
    /// The same with random weights, which keep most monomials apart. Over a small number field the
    /// points are shared among all embeddings, which tell the basis elements apart too.
    void aim_at_terms(std::size_t points);

    const zp::Field& field() const { return prime_.field; }
    std::size_t points() const { return embeddings_ * n_; }

    zp::Residues values_of(const poly::Polynomial& a) const;
    /// The polynomial with these values has at least so many terms.
    std::size_t least_terms(zp::Residues values) const;

private:
    zp::Residues terms_at(const Point& point, const poly::Polynomial& a) const;

    zp::PrimeStream primes_;
    SplitPrime prime_;
    Random random_;
    Point factors_;
    std::size_t n_ = 0;
    std::size_t embeddings_ = 1;
    poly::Exponents weights_;
};

} // namespace ginac_sqfree::modular
