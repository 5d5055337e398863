// Determinants by Laplace's expansion, with each minor computed once (Gentleman and Johnson).
#pragma once

#include "linear/matrix.h"

#include <optional>

namespace ginac_sqfree::linear {

/// The determinant of a square matrix, or nothing where elimination should be faster.
std::optional<poly::Product> determinant_by_minors(const poly::Ring& ring, const Matrix& matrix);

} // namespace ginac_sqfree::linear
