// Looking ahead in nested sums, so that an expansion past the limit is refused before all the
// smaller ones that lead up to it are done.
#pragma once

#include "expr/dry_run.h"

namespace ginac_sqfree::expr {

/// A node still to come whose expansion can be shown to pass the limit, in a fraction of a second.
std::optional<std::size_t> foreseen_excess(const PartialReading& reading);

} // namespace ginac_sqfree::expr
