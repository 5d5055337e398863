// The short cuts in one variable over Q, which need only the first prime.
#pragma once

#include "lift/proof/proof.h"

#include <optional>

namespace ginac_sqfree::lift {

/// The degree of f, if it has exactly one variable.
std::optional<std::size_t> univariate_degree(const poly::Polynomial& f);

/// The n + 1 coefficients of such an f over Q, of degree n. The last may be zero.
zp::Poly univariate_image(const zp::Field& field, const poly::Polynomial& f, std::size_t n);

/// The P_k of f, which has degree n, or no pieces if it is square-free. If no short cut applies,
/// the parts of an image that keeps the degree are left for the general lifting.
std::optional<Pieces> from_one_prime(const poly::Polynomial& f, std::size_t n, zp::Parts& parts);

} // namespace ginac_sqfree::lift
