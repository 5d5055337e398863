// Exact division of dense polynomials over Z in softly linear time, modulo many primes.
#pragma once

#include "poly/divide.h"

namespace ginac_sqfree::gcd {

/// Whether this method should be faster than long division.
bool suits_multimodular_division(const poly::Ring& ring, const poly::Polynomial& a,
                                 const poly::Polynomial& b);

/// As poly::divide.
std::optional<poly::Quotient> divide_multimodular(const poly::Ring& ring, const poly::Polynomial& a,
                                                  const poly::Polynomial& b);

} // namespace ginac_sqfree::gcd
