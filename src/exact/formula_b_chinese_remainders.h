// Formula B with parameters, where g has a discriminant as its denominator but M_f only the
// resultants between the pieces.
#pragma once

#include "exact/fraction.h"
#include "poly/product.h"

namespace ginac_sqfree::exact {

/// M_f, for f the product of normalised, square-free and coprime bases with no factor free of x.
Fraction formula_b_by_pieces(const poly::Ring& ring, const poly::Factors& f, poly::Variable x);

} // namespace ginac_sqfree::exact
