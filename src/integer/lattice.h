// Short vectors of integer lattices.
#pragma once

#include "integer/integer.h"

#include <vector>

namespace ginac_sqfree {

/// The first vector of an LLL-reduced basis. The rows are linearly independent.
std::vector<Integer> short_vector(std::vector<std::vector<Integer>> rows);

} // namespace ginac_sqfree
