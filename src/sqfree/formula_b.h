// Koprowski's formula B: M_f = P g mod r.
#pragma once

#include "sqfree/steps.h"
#include "zp/poly.h"

namespace ginac_sqfree::sqfree {

gcd::Fraction formula_b(const poly::Ring& ring, const StepA& a);

/// The same modulo a prime, for a monic r.
zp::Poly formula_b(const zp::Field& field, const zp::Poly& P, const zp::Poly& g, const zp::Poly& r);

/// M_f, for f the product of normalised, square-free and coprime bases with no factor free of x.
/// g has a discriminant as its denominator, but M_f only the resultants between the bases. So the
/// formula is taken modulo primes, or with parameters modulo each base, and g is never built.
gcd::Fraction formula_b_without_g(const poly::Ring& ring, const poly::Factors& f, poly::Variable x);

} // namespace ginac_sqfree::sqfree
