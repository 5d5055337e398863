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

/// The number of terms in a / b above which division modulo many primes is faster than long
/// division. Nothing if a / b is expected to have fewer.
std::optional<double> multimodular_break_even(const poly::Ring& ring, const poly::Polynomial& a,
                                              const poly::Polynomial& b);

/// As poly::divide over Z, in softly linear time for dense operands. The watch is asked once,
/// with the terms of the quotient modulo the first prime. If it gives up, there is no result.
std::optional<poly::Quotient> divide_multimodular(const poly::Ring& ring, const poly::Polynomial& a,
                                                  const poly::Polynomial& b,
                                                  const poly::Watch& watch = nullptr);

} // namespace ginac_sqfree::gcd
