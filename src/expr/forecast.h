// Looking ahead in nested sums, so that an expansion past the limit is refused before all the
// smaller ones that lead up to it are built.
#pragma once

#include "expr/evaluate.h"

#include <optional>

namespace ginac_sqfree::expr {

/// A node that is shown to need an expansion past the limit. The first nodes have their values, as
/// far as they are still used, and the others their terms.
std::optional<std::size_t> foreseen_excess(Syntax& syntax, const Generators& generators,
                                           const std::vector<poly::Product>& values);

} // namespace ginac_sqfree::expr
