// The irreducible factors of the pieces of a decomposition, and their order.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::factor {

/// What becomes of a piece that is too large to factor over the number field. To be left whole it
/// need only be past the size that takes a fraction of a second, and it is still factored over Q if
/// it can be.
enum class PastLimit { refused, whole, whole_with_note };

/// The product of the pieces, in factors that are irreducible over the field of their coefficients
/// and the numbers. Normalised factors may leave a rational scale.
poly::Product factored(const poly::Ring& ring, const std::vector<Algebraic>& numbers,
                       const poly::Factors& pieces, PastLimit past_limit);

/// By multiplicity, then by degree, and then by terms, so in the same order in every run.
void sort_factors(const poly::Ring& ring, poly::Factors& factors);

} // namespace ginac_sqfree::factor
