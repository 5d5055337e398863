// The methods that gcd.cpp takes in place of its own. Each is in the file of its name.
#pragma once

#include "poly/polynomial.h"

#include <optional>

namespace ginac_sqfree::gcd {

/// The normalised gcd of a and b over Q, from one gcd of integers, after Char, Geddes and Gonnet.
/// The cofactors are set unless it is 1. Nothing if images modulo primes would be faster, or if the
/// method fails.
std::optional<poly::Polynomial> gcd_heuristic(const poly::Ring& ring, const poly::Polynomial& a,
                                              const poly::Polynomial& b,
                                              std::vector<poly::Polynomial>& cofactors);

/// The normalised gcd of a and b, which are not constant, over a number field that too few primes
/// split.
poly::Polynomial gcd_algebraic(const poly::Ring& ring, const poly::Polynomial& a,
                               const poly::Polynomial& b, std::vector<poly::Polynomial>& cofactors);

} // namespace ginac_sqfree::gcd
