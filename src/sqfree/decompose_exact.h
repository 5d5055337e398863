// Square-free decomposition by the steps over the field itself.
#pragma once

#include "sqfree/proof/proof.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree::sqfree {

/// The normalised P_k of f, which is not constant and which no variable divides.
Pieces decompose_exact(const poly::Ring& ring, const poly::Polynomial& f, formula method);

} // namespace ginac_sqfree::sqfree
