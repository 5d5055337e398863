// Step (b) of algorithm.h, by each of the two formulas.
#pragma once

#include "sqfree/steps.h"
#include "zp/poly.h"

#include <ginac/ginac.h>

namespace ginac_sqfree::sqfree {

/// The matrix with `subdiagonal` below its diagonal, the given last column, and zeros elsewhere.
/// For 1 and the negated low coefficients of a monic r it is C_r.
GiNaC::matrix companion_matrix(const GiNaC::ex& subdiagonal, const GiNaC::exvector& last_column);

/// Throws if formula A on this r would pass a limit.
void check_matrix_size(const poly::Polynomial& r, poly::Variable x);

/// Formula A: [M_f] = P(C_r) [g], on the companion matrix C_r as a GiNaC::matrix.
gcd::Fraction formula_a(const poly::Ring& ring, const StepA& a);

/// The same modulo a prime, for a monic r.
zp::Poly formula_a(const zp::Field& field, const zp::Poly& P, const zp::Poly& g, const zp::Poly& r);

/// Koprowski's formula B: M_f = P g mod r.
gcd::Fraction formula_b(const poly::Ring& ring, const StepA& a);

/// The same modulo a prime, for a monic r.
zp::Poly formula_b(const zp::Field& field, const zp::Poly& P, const zp::Poly& g, const zp::Poly& r);

/// M_f, for f the product of normalised, square-free and coprime bases with no factor free of x.
/// g has a discriminant as its denominator, but M_f only the resultants between the bases. So the
/// formula is taken modulo primes, or with parameters modulo each base, and g is never built.
gcd::Fraction formula_b_without_g(const poly::Ring& ring, const poly::Factors& f, poly::Variable x);

} // namespace ginac_sqfree::sqfree
