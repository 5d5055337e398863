// Guessing a fraction from its residue, by Monagan's maximal-quotient rule.
#pragma once

#include "poly/integer.h"

#include <optional>

namespace ginac_sqfree::lift {

/// A b > 0 such that b * value = a modulo the modulus, with |a b| about 2^margin times smaller than
/// the modulus or less. Such a pair shows as a large quotient in Euclid's algorithm.
/// It may be missed if b is above the square root of the modulus. Needs 0 <= value < modulus.
std::optional<poly::Integer> find_denominator(const poly::Integer& value,
                                              const poly::Integer& modulus, std::size_t margin);

} // namespace ginac_sqfree::lift
