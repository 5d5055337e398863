// Exact division with the help of images: for long dense operands, and where the quotient may be
// far longer than the dividend, as that of x^n - 1 by x - 1 is.
#pragma once

#include "modular/images/regularising_weights.h"
#include "poly/divide.h"

namespace ginac_sqfree::gcd {

/// As poly::divide, but a long quotient is counted in an image, and refused if it is shown
/// to be past the limit. The weights keep a's degree within the limit; they are null if b is known
/// to divide a.
std::optional<poly::Quotient> divide_within_limit(const poly::Ring& ring, const poly::Polynomial& a,
                                                  const poly::Polynomial& b,
                                                  const modular::Weights* weights,
                                                  const poly::Watch& watch = nullptr);

/// Whether division modulo many primes should be faster than long division.
bool suits_multimodular_division(const poly::Ring& ring, const poly::Polynomial& a,
                                 const poly::Polynomial& b);

/// As poly::divide over Z, in softly linear time for dense operands.
std::optional<poly::Quotient> divide_multimodular(const poly::Ring& ring, const poly::Polynomial& a,
                                                  const poly::Polynomial& b);

} // namespace ginac_sqfree::gcd
