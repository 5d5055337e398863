// Showing that a part of a number is exactly zero where it only cancels, as in exp(I) + exp(-I).
#pragma once

#include "balls/ball.h"

#include <ginac/ex.h>

#include <functional>

namespace ginac_sqfree::expr {

/// Whether e is `sign` times its conjugate, term by term once it is expanded. `ball_of` tells where
/// the parts of e lie. False proves nothing.
bool equals_conjugate(const GiNaC::ex& e, int sign,
                      const std::function<balls::Ball(const GiNaC::ex&)>& ball_of);

} // namespace ginac_sqfree::expr
