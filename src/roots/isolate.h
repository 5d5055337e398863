// All roots of a square-free polynomial, with proven errors.
#pragma once

#include "roots/approximate.h"

namespace ginac_sqfree::roots {

/// Each has a relative error below 2^-bits. If the coefficients are real, so are the real roots,
/// and the others come as exact conjugates. A part that is within the error of zero is zero.
std::vector<Complex> all_roots(Approximate& f, Bits bits);

} // namespace ginac_sqfree::roots
