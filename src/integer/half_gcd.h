// Euclid's algorithm on integers in softly linear time, where CLN's is quadratic.
#pragma once

#include "integer/integer.h"

#include <optional>

namespace ginac_sqfree {

/// The greatest common divisor, which is not negative.
Integer big_gcd(const Integer& a, const Integer& b);

/// A b > 0 such that b * value = a modulo the modulus, with |a b| about 2^margin times smaller than
/// the modulus or less. Such a pair shows as a large quotient in Euclid's algorithm (Monagan's
/// rule), and a common factor of a and b divides the modulus. It may be missed if b is above the
/// square root of the modulus, or if a modulus of several words has a margin below 30.
/// Needs 0 <= value < modulus, and a margin below its bits.
std::optional<Integer> find_denominator(const Integer& value, const Integer& modulus,
                                        std::size_t margin);

} // namespace ginac_sqfree
