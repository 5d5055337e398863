// Products of polynomials.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::poly {

/// a * b. Throws past the limits on exponents and work.
Polynomial multiply(const Ring& ring, const Polynomial& a, const Polynomial& b);

/// The same, by one factor of b after another where that is faster.
Polynomial multiply(const Ring& ring, const Polynomial& a, const Polynomial& b,
                    const std::vector<Shared>& factors_of_b);

// Methods are compared by their work in products of words. A step of another kind counts as the
// products that take as long.

double product_cost(const Ring& ring, const Polynomial& a, const Polynomial& b);

/// The operations that it really takes, for the limits: its products of terms or, if it is dense,
/// the butterflies of a transform on its words.
double product_operations(const Ring& ring, const Polynomial& a, const Polynomial& b);

// One product of numbers of these sizes, added to a sum.

/// Its cost on CLN's integers.
double integer_product_cost(double a_bits, double b_bits);
/// Its cost as a step of a sparse product.
double term_product_cost(const Ring& ring, double a_bits, double b_bits);
/// Its cost as a step of a long division.
double division_pair_work(double quotient_bits, double divisor_bits, bool is_dense);

} // namespace ginac_sqfree::poly
