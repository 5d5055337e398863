// One short multiple of a polynomial, among its multiples by functions of parameters and roots.
#pragma once

#include "algebraic/relations.h"

namespace ginac_sqfree::algebraic {

/// a * b, reduced and normalised, without its factors that are free of main variables and roots.
poly::Polynomial primitive_product(const Extension& extension, const poly::Polynomial& a,
                                   const poly::Polynomial& b);

/// The monic multiple of a with its denominators cleared, times the powers of roots that shorten
/// it: w x + 1, not w^2 x + w. a is not zero by the relations, and they define a field.
poly::Polynomial normal_form(const Extension& extension, poly::Polynomial a);

} // namespace ginac_sqfree::algebraic
