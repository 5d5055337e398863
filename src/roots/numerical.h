// From polynomials in the generators to polynomials with numerical coefficients.
#pragma once

#include "expr/generators/generators.h"
#include "roots/approximate.h"

#include <map>

namespace ginac_sqfree::roots {

/// Coefficients by exponent. Those that are left out are exactly zero.
using BallRows = std::map<poly::Exponent, balls::Ball>;

/// f as a polynomial in x, where the other variables have the given values.
BallRows coefficient_balls(const NumberField& field, const poly::Polynomial& f, poly::Variable x,
                           balls::Bits bits,
                           const std::function<balls::Ball(poly::Variable)>& value_of);

/// All coefficients in x^stride, within the limit on the degree of what is solved.
std::vector<balls::Ball> dense(const BallRows& rows, poly::Exponent stride = 1);

/// f has no symbol but the main variable, which does not divide it. The generators must outlive the
/// result.
Approximate numerical(const expr::Generators& generators, const poly::Shared& f);

} // namespace ginac_sqfree::roots
