// All roots of a square-free polynomial, with proven errors.
#pragma once

#include "roots/approximate.h"

namespace ginac_sqfree::roots {

/// The roots, from a guess at each. Called with b, a root gives a ball with a relative error below
/// 2^-max(b, bits). If the coefficients are real, so are the balls of the real roots, and each root
/// above the axis is followed by its exact conjugate.
std::vector<balls::Enclosure> all_roots(Approximate f, const std::vector<Complex>& guesses,
                                        Bits bits);

} // namespace ginac_sqfree::roots
