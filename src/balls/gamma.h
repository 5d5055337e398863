// The gamma function and its logarithmic derivatives, with proven errors. GiNaC has no number for
// psi, and only 200 bits of tgamma.
#pragma once

#include "balls/ball.h"

namespace ginac_sqfree::balls {

// The radius is infinite at a pole, and far out on the negative axis.

Ball gamma(const Ball& z);

/// The n-th derivative of psi = gamma' / gamma.
Ball polygamma(long n, const Ball& z);

} // namespace ginac_sqfree::balls
