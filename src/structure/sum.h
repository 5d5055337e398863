// Adding products of powers, expanding as little as possible.
#pragma once

#include "poly/product.h"

#include <functional>

namespace ginac_sqfree::structure {

/// Adds products with no negative exponent. The result has at most one factor.
using Expander = std::function<poly::Product(const std::vector<poly::Product>&)>;

/// The sum over a common denominator, which stays a product. Bases that all addends share stay
/// unexpanded too. Common factors of the numerator and the denominator may remain.
poly::Product sum(std::vector<poly::Product> addends, const Expander& expanded_sum);

} // namespace ginac_sqfree::structure
