// Factoring over Z in several variables.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::factor {

/// The normalised irreducible factors of f, which is normalised and square-free over Q, and which
/// no variable divides.
std::vector<poly::Polynomial> multivariate_factors(const poly::Ring& ring,
                                                   const poly::Polynomial& f);

} // namespace ginac_sqfree::factor
