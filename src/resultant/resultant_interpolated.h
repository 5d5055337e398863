// A resultant in x, and with it an inverse modulo a polynomial, by evaluation and interpolation.
//
// The resultant R of m and b, and the u with u b = R modulo m, are minors of Sylvester's matrix.
// That bounds their degrees and coefficients in advance, so enough points and primes determine
// them.
#pragma once

#include "modular/images/digit_table.h"
#include "modular/images/split_prime.h"
#include "poly/polynomial.h"

#include <utility>

namespace ginac_sqfree::resultant {

class ResultantInterpolation {
public:
    /// b and m are coprime, and m has a positive degree in x. Both must outlive this.
    ResultantInterpolation(const poly::Ring& ring, const poly::Polynomial& b,
                           const poly::Polynomial& m, poly::Variable x, bool wants_u);

    /// The work of run(), in products of words. It is infinite where the points would not fit in
    /// memory, or the field has no split primes.
    double cost() const;
    /// u, or zero if it is not wanted, and R. The first prime shows their size, and throws if that
    /// is past the limit.
    std::pair<poly::Polynomial, poly::Polynomial> run() const;

private:
    /// The coefficients of u and R under one embedding, a box for each power of x. None if unlucky.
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
    poly::Exponent u_rows_;   ///< s if u is wanted, and else 0.
    poly::Exponents degrees_; ///< Bounds on the minors' degrees in the parameters.
    double bits_;
};

} // namespace ginac_sqfree::resultant
