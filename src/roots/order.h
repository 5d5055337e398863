// Putting numbers in order by their balls.
#pragma once

#include "balls/ball.h"

#include <vector>

namespace ginac_sqfree::roots {

/// The indices of the numbers, by real and then imaginary part. Real parts that agree to `bits`
/// bits count as equal. Only the balls that leave the order in doubt are refined. If a number has
/// no ball, the order is unspecified.
std::vector<std::size_t> order_of(const std::vector<balls::Enclosure>& numbers, balls::Bits bits);

} // namespace ginac_sqfree::roots
