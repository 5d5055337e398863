// Adjoining the numbers that root_of names to the field.
#pragma once

#include "expr/generators/generators.h"

namespace ginac_sqfree::expr {

/// Of coprime polynomials in one variable, the one that is known to vanish at this number.
poly::Shared vanishing_at(const NumberField& field, std::vector<poly::Shared> factors,
                          const balls::Enclosure& number);

/// Gives a meaning to each atom that is a root_of or its reciprocal. Each extends the field by the
/// factor of its minimal polynomial, over the field so far, of which it is a root.
void define_algebraic_roots(const std::vector<Atom>& atoms, Generators& generators);

} // namespace ginac_sqfree::expr
