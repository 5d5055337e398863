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

} // namespace ginac_sqfree::gcd
