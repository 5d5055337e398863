// The companion matrix.
#pragma once

#include "poly/polynomial.h"

#include <ginac/matrix.h>

namespace ginac_sqfree::exact {

/// The matrix with `subdiagonal` below its diagonal, the given last column, and zeros elsewhere.
/// For 1 and the negated low coefficients of a monic r it is C_r.
GiNaC::matrix companion_matrix(const GiNaC::ex& subdiagonal, const GiNaC::exvector& last_column);

/// Throws if formula A on this r would pass a limit.
void check_matrix_size(const poly::Polynomial& r, poly::Variable x);

} // namespace ginac_sqfree::exact
