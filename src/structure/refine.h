// Making the square-free pieces of different factors coprime.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::structure {

/// Rewrites the product of all the families over pairwise coprime bases, dropping those whose
/// exponents cancel. The bases are normalised and square-free, and coprime within a family.
/// Constants that arise go into the unit.
poly::Factors refine(const poly::Ring& ring, std::vector<poly::Factors> families,
                     poly::Product& unit);

} // namespace ginac_sqfree::structure
