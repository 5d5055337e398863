// Square-free decomposition by the exact steps with formula A: the reference for the modular path.
#pragma once

#include "lift/proof/proof.h"

namespace ginac_sqfree::exact {

/// The normalised P_k of f, which is not constant and which no variable divides.
lift::Pieces decompose_formula_a(const poly::Ring& ring, const poly::Polynomial& f);

} // namespace ginac_sqfree::exact
