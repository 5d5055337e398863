// Raising and expanding without changing a value on a branch cut.
//
// GiNaC evaluates (1/y)^p to y^(-p) for every positive p, although the two differ for a negative y.
// So each power of an atom, and each expansion of the caller's expressions, goes through here.
#pragma once

#include <ginac/ex.h>

namespace ginac_sqfree::expr {

/// base^exponent on the principal branch.
GiNaC::ex principal_power(const GiNaC::ex& base, const GiNaC::ex& exponent);

/// As expand(), but the roots of quotients stay whole.
GiNaC::ex expand_keeping_branches(const GiNaC::ex& e);

} // namespace ginac_sqfree::expr
