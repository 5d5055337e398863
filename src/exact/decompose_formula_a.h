// Square-free decomposition by the exact steps with formula A: the reference for the modular path.
#pragma once

#include "lift/proof/proof.h"

namespace ginac_sqfree::exact {

/// The normalised P_k of f, which is not constant and which no variable divides.
/// Joining pieces into a P_k of more than `most_terms` throws poly::Outgrown.
lift::Pieces decompose_formula_a(const poly::Ring& ring, const poly::Polynomial& f,
                                 std::size_t most_terms);

} // namespace ginac_sqfree::exact
