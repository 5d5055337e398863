// Roots of sums, products and complex numbers, as new parameters or new numbers.
#pragma once

#include "expr/generators/generators.h"
#include "poly/product.h"

#include <vector>

namespace ginac_sqfree::expr {

/// The distinct radicands of the compound roots, each after those inside it. Their order does not
/// depend on that of GiNaC's terms.
GiNaC::exvector radicands_of(const std::vector<Atom>& atoms, ValueTests tests);

/// Gives a meaning to the roots of one radicand, whose value is reduced. That extends the number
/// field, or adds a parameter and its relation.
void define_roots(const GiNaC::ex& radicand, const poly::Product& value,
                  const std::vector<Atom>& atoms, Generators& generators);

} // namespace ginac_sqfree::expr
