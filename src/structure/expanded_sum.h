// Adding products of powers by expanding them.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::structure {

/// That of the scales.
poly::Integer common_denominator(const std::vector<poly::Product>& addends);

/// For addends with no negative exponent, whose poly::expansion_bytes the caller has checked.
/// The result has at most one factor.
poly::Product expanded_sum(const poly::Ring& ring, const std::vector<poly::Product>& addends);

} // namespace ginac_sqfree::structure
