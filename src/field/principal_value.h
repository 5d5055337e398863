// Numerical values of algebraic numbers, with every root on its principal branch.
#pragma once

#include "balls/ball.h"
#include "field/number_field.h"

#include <cstdint>

namespace ginac_sqfree {

/// a^(1/index) for a != 0, with a relative error below 2^-bits.
balls::Ball principal_value(const NumberField& field, const Algebraic& a, std::uint32_t index,
                            balls::Bits bits);

} // namespace ginac_sqfree
