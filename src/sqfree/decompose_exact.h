// Square-free decomposition by the exact steps with formula A: the reference for the modular path.
#pragma once

#include "sqfree/proof/proof.h"

namespace ginac_sqfree::sqfree {

/// The normalised P_k of f, which is not constant and which no variable divides.
Pieces decompose_exact(const poly::Ring& ring, const poly::Polynomial& f);

} // namespace ginac_sqfree::sqfree
