// Adding products of powers by expanding them.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::gcd {

/// The sum of one or more addends, none of them zero, with no negative exponent.
/// The result has at most one factor.
poly::Product expanded_sum(const poly::Ring& ring, std::vector<poly::Product> addends);

} // namespace ginac_sqfree::gcd
