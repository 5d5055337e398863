// Showing an input square-free modulo a 13-bit prime, for one variable over Q.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::sqfree {

/// True only if f, of degree n, is square-free. Repeated factors widen the coefficients, so only
/// those of at most a word are tried.
bool is_narrow_and_square_free(const poly::Polynomial& f, std::size_t n);

} // namespace ginac_sqfree::sqfree
