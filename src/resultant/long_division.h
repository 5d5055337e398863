// Division with remainder in x, without fractions.
#pragma once

#include "gcd/fraction.h"

namespace ginac_sqfree::resultant {

/// For a of degree n, and l the leading coefficient of P: an e for which l^e a has a quotient and a
/// remainder by P^k that are free of denominators.
poly::Exponent clearing_exponent(poly::Exponent n, poly::Exponent degree_of_P, poly::Exponent k);

struct Division {
    poly::Polynomial quotient;
    poly::Polynomial remainder;
};

/// Divides a, which has been multiplied by such a power, by b.
/// The leading term of b is an integer.
Division divide_in(const poly::Ring& ring, const poly::Polynomial& a, const poly::Polynomial& b,
                   poly::Variable x);

/// The quotient and the remainder of any a by b, over a power of the leading coefficient of b.
std::pair<gcd::Fraction, gcd::Fraction> pseudo_divide(const poly::Ring& ring,
                                                      const poly::Polynomial& a,
                                                      const poly::Polynomial& b, poly::Variable x);

} // namespace ginac_sqfree::resultant
