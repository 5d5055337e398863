// Decomposing one expanded base, in pieces where its P_k would be far longer than it.
#pragma once

#include "sqfree/proof/proof.h"
#include "sqfree/purpose.h"

#include <ginac-sqfree/sqfree.h>

#include <optional>

namespace ginac_sqfree::sqfree {

/// The normalised pieces of f, which is not constant and which no variable divides. It may give
/// nothing if f is square-free. For a test, one repeated factor may stand for all the pieces.
std::optional<Pieces> decompose_by_contents(const poly::Ring& ring, const poly::Polynomial& f,
                                            const poly::Exponents& degrees, formula method,
                                            Purpose purpose);

} // namespace ginac_sqfree::sqfree
