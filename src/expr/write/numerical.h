// From a polynomial in x whose other variables are constants, to its numerical coefficients.
#pragma once

#include "expr/generators/generators.h"
#include "roots/approximate.h"

namespace ginac_sqfree::expr {

/// Functions and constants have the values that evalf gives them with spare digits.
roots::Approximate::Coefficients numerical_coefficients(const Generators& generators,
                                                        const poly::Polynomial& f, poly::Variable x,
                                                        roots::Bits bits);

} // namespace ginac_sqfree::expr
