// Looking ahead in nested sums, so that an expansion past the limit is refused before all the
// smaller ones that lead up to it are done.
#pragma once

#include "expr/generators.h"
#include "expr/syntax.h"
#include "poly/product.h"

namespace ginac_sqfree::expr {

/// The first node that builds on the last of the values, and whose expansion will be past the
/// limit. The values are those of the nodes so far. Sums that may cancel are given the benefit of
/// the doubt, and so is all that builds on them.
std::optional<std::size_t> foreseen_excess(const Generators& generators,
                                           const std::vector<Node>& nodes,
                                           const std::vector<poly::Product>& values);

} // namespace ginac_sqfree::expr
