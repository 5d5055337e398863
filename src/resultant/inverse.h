// An inverse modulo a polynomial in x: the core of g, of M_f and of partial fractions.
#pragma once

#include "gcd/fraction.h"

namespace ginac_sqfree::resultant {

/// 1 / b modulo m, of degree below m's. They are coprime, and m has a positive degree in x. Without
/// parameters, the leading coefficient of m is an integer.
gcd::Fraction inverse_mod(const poly::Ring& ring, const poly::Polynomial& b,
                          const poly::Polynomial& m, poly::Variable x);

} // namespace ginac_sqfree::resultant
