// Bezout's identity r' g + r h = 1 for a square-free r of positive degree in x.
#pragma once

#include "exact/fraction.h"

namespace ginac_sqfree::exact {

/// 1 / unit modulo m, of degree below m's, for any coefficients. They are coprime.
Fraction inverse_by_subresultants(const poly::Ring& ring, const poly::Polynomial& unit,
                                  const poly::Polynomial& m, poly::Variable x);

/// g, of degree below r's. No factor of r is free of x, and its leading coefficient is an integer.
Fraction bezout_g(const poly::Ring& ring, const poly::Polynomial& r, poly::Variable x);

/// h, from g.
Fraction bezout_h(const poly::Ring& ring, const poly::Polynomial& r, const Fraction& g,
                  poly::Variable x);

} // namespace ginac_sqfree::exact
