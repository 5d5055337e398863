// Gcds over a number field that too few primes split.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::gcd {

/// The normalised gcd of a and b, which are not constant. It is proven by division.
poly::Polynomial gcd_algebraic(const poly::Ring& ring, const poly::Polynomial& a,
                               const poly::Polynomial& b, std::vector<poly::Polynomial>& cofactors);

} // namespace ginac_sqfree::gcd
