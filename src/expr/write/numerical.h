// From a polynomial in x whose other variables are constants, to its numerical coefficients.
#pragma once

#include "expr/generators/generators.h"
#include "roots/approximate.h"

#include <optional>

namespace ginac_sqfree::expr {

/// What evalf gives with this precision to spare, if that is a number.
std::optional<roots::Complex> numerical_value(const GiNaC::ex& e, roots::Bits bits);

/// Functions and constants have the values that evalf gives them with spare digits.
roots::Approximate::Coefficients numerical_coefficients(const Generators& generators,
                                                        const poly::Polynomial& f, poly::Variable x,
                                                        roots::Bits bits);

} // namespace ginac_sqfree::expr
