// All roots of a square-free polynomial, with proven errors.
#pragma once

#include "roots/approximate.h"

namespace ginac_sqfree::roots {

/// Called with b, a root gives a ball with a relative error below 2^-max(b, bits). If the
/// coefficients are real, so are the balls of the real roots, and each root above the axis is
/// followed by its exact conjugate. A caller that has the first_guesses already may pass them.
std::vector<balls::Enclosure> all_roots(Approximate f, Bits bits,
                                        std::vector<Complex> guesses = {});

} // namespace ginac_sqfree::roots
