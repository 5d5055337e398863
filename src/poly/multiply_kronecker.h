// Dense products over Z as one product of big integers.
#pragma once

#include "poly/box.h"
#include "poly/dense.h"

namespace ginac_sqfree::poly {

/// a with 2^(width * index) in place of each monomial of the box. Coefficients below 2^(width - 1)
/// in size, as a's must be, can be read back from it.
Integer kronecker_value(const Polynomial& a, const Box& box, std::size_t width);

/// The polynomial with this value, which has at most one digit more than the box has places.
Polynomial kronecker_digits(const Integer& value, const Box& box, std::size_t width);

/// a * b, whose monomials lie in the box and whose coefficients are below 2^(width - 1) in size.
Polynomial kronecker_product(const Polynomial& a, const Polynomial& b, const Box& box,
                             std::size_t width);

/// The lowest `count` coefficients of a * b.
Dense kronecker_product(const Dense& a, const Dense& b, std::size_t count);

/// The work of such a product, in products of words.
double kronecker_cost(double volume, double width);

} // namespace ginac_sqfree::poly
