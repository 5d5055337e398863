// Products of polynomials modulo a prime.
#pragma once

#include "zp/poly.h"

namespace ginac_sqfree::zp {

/// The `count` coefficients of a * b from x^first on, leading zeros included.
Residues product_slice(const Field& field, Span a, Span b, std::size_t first, std::size_t count);

Poly multiply(const Field& field, Span a, Span b);

/// The product of x - root over all the roots.
Poly from_roots(const Field& field, Span roots);

} // namespace ginac_sqfree::zp
