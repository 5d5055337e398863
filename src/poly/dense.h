// Dense polynomials over Z in one variable, with schoolbook arithmetic for low degrees.
#pragma once

#include "poly/polynomial.h"

#include <optional>

namespace ginac_sqfree::poly {

/// Coefficients from the constant up.
using Dense = std::vector<Integer>;

/// For a of this degree in one variable, over Q.
Dense dense_of(const Polynomial& a, std::size_t degree);
Polynomial polynomial_of(const Dense& a, Variable x);
std::size_t height_bits(const Dense& a);

/// a / b^k, if it has integer coefficients. The leading coefficient of b is positive.
std::optional<Dense> divide_by_power(Dense a, const Dense& b, std::size_t k);

/// The b over Z with b^k = a or -a and a positive leading coefficient, if there is one.
/// k > 1 divides the degree.
std::optional<Dense> exact_root(const Dense& a, std::uint32_t k);

} // namespace ginac_sqfree::poly
