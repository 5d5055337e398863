// Formula A: [M_f] = P(C_r) [g], on the companion matrix C_r as a GiNaC::matrix.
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

gcd::Fraction formula_a(const poly::Ring& ring, const StepA& a);

/// The same modulo a prime, for a monic r.
zp::Poly formula_a(const zp::Field& field, const zp::Poly& P, const zp::Poly& g, const zp::Poly& r);

} // namespace ginac_sqfree::sqfree
