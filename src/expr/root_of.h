// The held form of root_of: a minimal polynomial over Z in a private symbol, and a short decimal
// fraction near one of its roots.
//
// The fraction z is so near that the derivative changes by less than a quarter on a disc around z
// that holds the root well inside. Newton's iteration from z then converges to that root.
#pragma once

#include "balls/ball.h"
#include "poly/dense.h"

#include <ginac/ex.h>

namespace ginac_sqfree::expr {

/// The held form of one root of p, which is irreducible, primitive and has a positive lead. It
/// depends only on the number.
GiNaC::ex held_root(const poly::Dense& p, const balls::Enclosure& root);

poly::Dense minimal_polynomial(const GiNaC::ex& held);

/// The number, with a relative error below 2^-bits. A real one has a real ball.
balls::Enclosure enclosure_of(const GiNaC::ex& held);

} // namespace ginac_sqfree::expr
