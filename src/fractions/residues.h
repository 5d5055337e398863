// The coefficients of a rational function at each of its poles.
#pragma once

#include "expr/generators/reading.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree::fractions {

/// As poly_residues.
poly_residue_sum residues(const expr::Reading& reading);

} // namespace ginac_sqfree::fractions
