// From polynomials in atoms to polynomials in generators.
#pragma once

#include "expr/generators/generators.h"
#include "poly/product.h"

namespace ginac_sqfree::expr {

/// Replaces each atom by its meaning. Negative powers, and the powers in a lone monomial, become
/// factors of their own.
poly::Product substitute(const Generators& generators, poly::Polynomial in_atoms);

} // namespace ginac_sqfree::expr
