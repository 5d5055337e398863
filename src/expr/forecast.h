// Looking ahead in nested sums, so that an expansion past the limit is refused before all the
// smaller ones that lead up to it are built.
#pragma once

#include "expr/evaluate.h"

#include <optional>

namespace ginac_sqfree::expr {

/// A node that is shown to need an expansion past the limit. The nodes still to come have
/// their terms.
std::optional<std::size_t> foreseen_excess(Syntax& syntax, const Generators& generators,
                                           const NodeValues& built);

} // namespace ginac_sqfree::expr
