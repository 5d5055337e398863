// Proving that polynomials have no repeated and no common root.
#pragma once

#include "roots/approximate.h"

#include <functional>
#include <vector>

namespace ginac_sqfree::roots {

/// Whether a ball is narrow enough to hold no root of some further polynomial.
using IsClear = std::function<bool(const balls::Ball&)>;

/// Returns once each root lies in a ball of its own that is clear. Where two roots are equal, it
/// raises the precision until the source of a polynomial throws.
void prove_distinct(std::vector<Approximate> polynomials, const IsClear& is_clear);

} // namespace ginac_sqfree::roots
