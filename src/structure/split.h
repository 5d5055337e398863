// Decomposing one expanded base by formula B, in pieces where its P_k would be far longer than it.
#pragma once

#include "lift/proof/proof.h"

#include <optional>

namespace ginac_sqfree::structure {

/// As lift::decompose_unless_square_free, but a multiplicity may have several coprime pieces.
std::optional<lift::Pieces> decompose_compactly(const poly::Ring& ring, const poly::Polynomial& f);

} // namespace ginac_sqfree::structure
