// Adding products of powers, expanding as little as possible.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::gcd {

/// The sum over the least common denominator, which stays a product. Bases that all addends share
/// stay unexpanded too. Common factors of the numerator and the denominator may remain.
poly::Product sum(const poly::Ring& ring, std::vector<poly::Product> addends);

/// The sum of one or more addends, none of them zero, with no negative exponent.
/// The result has at most one factor.
poly::Product expanded_sum(const poly::Ring& ring, std::vector<poly::Product> addends);

} // namespace ginac_sqfree::gcd
