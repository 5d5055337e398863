// Showing that polynomials are coprime, without a gcd for each pair.
#pragma once

#include "poly/polynomial.h"

#include <set>

namespace ginac_sqfree::lift {

/// The pairs (i, j), i < j, that may have a common factor. All others are proven coprime.
std::set<std::pair<std::size_t, std::size_t>>
suspect_pairs(const poly::Ring& ring, const std::vector<poly::Shared>& polynomials);

} // namespace ginac_sqfree::lift
