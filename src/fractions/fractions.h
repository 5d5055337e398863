// What the square-free decomposition of a denominator gives, for a reading in one variable.
//
// All three results start from the terms of terms.h, which stay polynomials until they are written.
#pragma once

#include "expr/generators/reading.h"
#include "factor/pieces.h"

#include <ginac-sqfree/sqfree.h>

#include <optional>

namespace ginac_sqfree::fractions {

/// The denominators of the terms. With a value they are the irreducible factors, as in
/// poly_parfrac. Without one they are those of sqfree_parfrac.
using Poles = std::optional<factor::PastLimit>;

GiNaC::ex partial_fractions(const expr::Reading& reading, Poles wanted);

/// As sqfree_hermite.
sqfree_hermite_parts hermite(const expr::Reading& reading);

/// As poly_residues.
poly_residue_sum residues(const expr::Reading& reading);

} // namespace ginac_sqfree::fractions
