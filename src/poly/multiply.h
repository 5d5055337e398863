// Products of polynomials.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::poly {

/// Within the limits on exponents and work.
Polynomial multiply(const Ring& ring, const Polynomial& a, const Polynomial& b);

/// The same, by one factor of b after another where that is faster.
Polynomial multiply(const Ring& ring, const Polynomial& a, const Polynomial& b,
                    const std::vector<Shared>& factors_of_b);

/// About the nanoseconds that it takes.
double product_cost(const Ring& ring, const Polynomial& a, const Polynomial& b);

// About the nanoseconds for one product of numbers of these sizes, added to a sum.

/// On CLN's integers.
double integer_product_cost(double a_bits, double b_bits);
/// Within a sparse product.
double term_product_cost(const Ring& ring, double a_bits, double b_bits);

} // namespace ginac_sqfree::poly
