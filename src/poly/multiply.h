// Products of polynomials.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::poly {

/// Within the limits on exponents and work.
Polynomial multiply(const Ring& ring, const Polynomial& a, const Polynomial& b);

/// Whether a * b = c, for a, b != 0. Faster than building the product.
bool is_product(const Ring& ring, const Polynomial& a, const Polynomial& b, const Polynomial& c);

/// About the nanoseconds for one product of two terms with coefficients of these sizes.
double term_product_cost(double a_bits, double b_bits);

} // namespace ginac_sqfree::poly
