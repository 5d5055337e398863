// The rank of a matrix of rational functions.
#pragma once

#include "linear/matrix.h"

namespace ginac_sqfree::linear {

std::size_t rank(const poly::Ring& ring, Matrix matrix);

} // namespace ginac_sqfree::linear
