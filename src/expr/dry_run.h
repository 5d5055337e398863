// Evaluating the nodes that are still to come in a projection, which counts their terms.
#pragma once

#include "expr/generators.h"
#include "expr/syntax.h"

#include "poly/product.h"

namespace ginac_sqfree::expr {

/// A reading that is under way: the first nodes have their values, if they are still used.
struct PartialReading {
    const Generators& generators;
    const std::vector<Node>& nodes;
    const std::vector<poly::Product>& values;
};

/// At least how many terms the node has, when expanded. It and all that it builds on have rational
/// weights, and no exponent that is negative or past the limit.
std::size_t least_terms(const PartialReading& reading, std::size_t node, std::size_t points);

} // namespace ginac_sqfree::expr
