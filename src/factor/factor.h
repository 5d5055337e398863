// The irreducible factors of a piece.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::factor {

/// The normalised factors over Q of f, which has rational coefficients and is normalised and
/// square-free. It is a variable, or no variable divides it.
std::vector<poly::Shared> irreducible_factors(std::size_t variables, const poly::Shared& f);

} // namespace ginac_sqfree::factor
