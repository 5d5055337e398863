// The factors of a polynomial in several variables, as sums of geometric sequences.
//
// Substitute x_i = a_i t^(w_i) exp(l_i u), and divide each polynomial by its top term. A term with
// exponents e over those of the top becomes a multiple of exp((l.e) u). So the m-th derivative in u
// at 0 of a coefficient in t is a sum of multiples of (l.e)^m, its m-th moment. The factors'
// moments all follow from one image by Hensel's lifting in u.
#pragma once

#include "factor/series_factors.h"
#include "lift/images/evaluation.h"

namespace ginac_sqfree::factor {

/// The values of l.e for the monomials, where the exponents e are taken over those of one of them.
zp::Residues rates_of(const zp::Field& field, const poly::Polynomial& monomials, std::size_t top,
                      const lift::Point& l);

/// The moments of the factors modulo one prime. They are computed on demand and kept.
class Moments {
public:
    /// The values are those of f's terms at a, and the tree holds the factors of that image.
    Moments(const FactorTree& tree, const lift::Graded& f, zp::Residues values,
            const lift::Point& l);
    /// The other's moments, as far as they are known, with each term multiplied by its k.e.
    Moments(const Moments& of, const lift::Point& k);

    zp::Residue at(std::size_t m, std::size_t factor, std::size_t power_of_t);
    /// The first so many.
    zp::Residues sequence(std::size_t count, std::size_t factor, std::size_t power_of_t);

private:
    const zp::Field& field_;
    const lift::Graded& f_;
    zp::Residues values_;
    zp::Residues rates_;
    lift::Progression of_f_;
    SeriesFactors lifting_;
    zp::Residue factorial_ = 1;
    std::vector<std::vector<zp::Poly>> known_;
};

} // namespace ginac_sqfree::factor
