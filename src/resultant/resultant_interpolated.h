// A resultant in x, and with it an inverse modulo a polynomial, by evaluation and interpolation.
//
// m and b are polynomials in x, and their other variables are parameters. Their resultant R is the
// determinant of Sylvester's matrix. Its cofactors are the coefficients of the polynomial u with
// u b = R modulo m, so the inverse of b is u / R. As determinants, all of these have known bounds
// on their degrees in the parameters and on their integer coefficients.
//
// So the parameters get values modulo a prime, and Euclid's algorithm finds R and u there. Enough
// values determine both modulo that prime, and enough primes determine them exactly. The bounds
// are the proof, and they tell the cost before any work is done.
#pragma once

#include "modular/images/digit_table.h"
#include "modular/images/split_prime.h"
#include "poly/polynomial.h"

#include <utility>

namespace ginac_sqfree::resultant {

class ResultantInterpolation {
public:
    /// b and m are coprime, and m has a positive degree in x. Both must outlive this.
    /// Without `wants_u`, only R is found.
    ResultantInterpolation(const poly::Ring& ring, const poly::Polynomial& b,
                           const poly::Polynomial& m, poly::Variable x, bool wants_u);

    /// An estimate of the time of run(), counted in products of machine words. It is infinite if
    /// the values at all points would not fit in memory, or the field has no split primes. Then
    /// run() must not be called.
    double cost() const;
    /// The pair (u, R), with zero for a u that is not wanted. Throws if the number of their terms,
    /// which shows modulo the first prime, puts them past the limit on a result.
    std::pair<poly::Polynomial, poly::Polynomial> run() const;

private:
    /// u and R modulo the prime, under one embedding of the number field. The result has a block
    /// for each coefficient of u in x and a last one for R. A block has an entry for each monomial
    /// in the parameters that the bounds allow. The points are `base` times the roots of unity.
    /// Empty if the prime or a point is unlucky, as when a leading coefficient vanishes.
    zp::Residues image(const modular::SplitPrime& prime, std::size_t embedding,
                       zp::Residue base) const;

    const poly::Ring& ring_;
    const poly::Polynomial& b_;
    const poly::Polynomial& m_;
    modular::DigitTable b_digits_;
    modular::DigitTable m_digits_;
    poly::Variable x_;
    poly::Exponent s_;        ///< The degree of m in x.
    poly::Exponent t_;        ///< The degree of b in x.
    poly::Exponent u_rows_;   ///< The number of coefficients of u to find: s, or 0.
    poly::Exponents degrees_; ///< For each parameter, a bound on the degrees of u and R in it.
    double bits_;             ///< A product of primes with so many bits determines u and R.
};

} // namespace ginac_sqfree::resultant
