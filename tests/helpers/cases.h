// The loop over the seeded cases of a property.
#pragma once

#include "helpers/draw.h"

#include <functional>

namespace sqfree_test {

/// Calls the body with the generator of each case. SQFREE_CASES replaces the count,
/// SQFREE_MOST_CASES limits it, and SQFREE_SEED is the first seed. Case i has the seed first + i,
/// so any case can be run alone.
void for_each_case(std::uint64_t usual_count, const std::function<void(Draw&)>& body);

} // namespace sqfree_test
