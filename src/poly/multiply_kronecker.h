// Dense products over Z as one product of big integers.
#pragma once

#include "poly/box.h"

namespace ginac_sqfree::poly {

/// a with 2^(width * index) in place of each monomial of the box. Coefficients below 2^(width - 1)
/// in size, as a's must be, can be read back from it.
Integer kronecker_value(const Polynomial& a, const Box& box, std::size_t width);

/// a * b, whose monomials lie in the box and whose coefficients are below 2^(width - 1) in size.
Polynomial kronecker_product(const Polynomial& a, const Polynomial& b, const Box& box,
                             std::size_t width);

/// Its work in products of words.
double kronecker_cost(double volume, double width);

} // namespace ginac_sqfree::poly
