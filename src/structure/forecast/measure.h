// Showing that an expansion of sketches is past the limit.
#pragma once

#include "structure/forecast/sketches.h"

namespace ginac_sqfree::structure {

/// True only if poly::expansion_bytes would be past the limit once the bases were built: each of
/// their sizes is bounded from below. It tightens their extents on the way.
bool is_shown_past_limit(const poly::Ring& ring, const poly::Factors& factors, Sketches& sketches,
                         lift::Projection& projection);

} // namespace ginac_sqfree::structure
