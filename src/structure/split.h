// Decomposing one expanded base, in pieces where its P_k would be far longer than it.
#pragma once

#include "lift/proof/proof.h"

#include <ginac-sqfree/sqfree.h>

#include <optional>

namespace ginac_sqfree::structure {

/// The normalised P_k of f, which is not constant and which no variable divides. One that is too
/// long to expand comes in coprime pieces. Formula B gives nothing if f is square-free.
std::optional<lift::Pieces> decompose_compactly(const poly::Ring& ring, const poly::Polynomial& f,
                                                formula method);

} // namespace ginac_sqfree::structure
