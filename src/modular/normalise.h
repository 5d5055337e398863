// The one multiple of a polynomial that stands for all its multiples by constants.
#pragma once

#include "poly/divide.h"

namespace ginac_sqfree::modular {

/// The multiple of a != 0 with coprime integer coordinates whose leading coefficient is a positive
/// integer: the monic polynomial with its denominators cleared.
poly::Polynomial normalised(const poly::Ring& ring, poly::Polynomial a);

/// The same, without a copy where a is normalised already.
poly::Shared normalised(const poly::Ring& ring, const poly::Shared& a);

/// 1 / constant, for a constant other than zero.
poly::Quotient inverse(const poly::Ring& ring, const poly::Polynomial& constant);

} // namespace ginac_sqfree::modular
