// The heuristic gcd of Char, Geddes and Gonnet: one gcd of integers, for narrow coefficients.
#pragma once

#include "poly/polynomial.h"

#include <optional>

namespace ginac_sqfree::gcd {

/// The normalised gcd of a and b over Q, with their cofactors unless it is 1. Nothing if images
/// modulo primes would be faster, or if the method fails.
std::optional<poly::Polynomial> gcd_heuristic(const poly::Ring& ring, const poly::Polynomial& a,
                                              const poly::Polynomial& b,
                                              std::vector<poly::Polynomial>& cofactors);

} // namespace ginac_sqfree::gcd
