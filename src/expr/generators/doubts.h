// Telling the generators that are known to be independent from those that are not.
//
// Known are the symbols; exponentials, sines and their kin whose exponents are sums of monomials,
// once their identities are applied (Ax's theorem); logarithms of a symbol plus a number; and a
// transcendental function that has its symbols to itself. Pi, exp(1), Euler, Catalan, the odd zeta
// values and the logarithms of primes count by the standard conjecture, and a function of the
// caller's that has no numerical value by definition.
#pragma once

#include "expr/generators/reading.h"

#include <vector>

namespace ginac_sqfree::expr {

/// For each generator, whether it may have a relation that the reading lacks. Empty if none may.
std::vector<bool> doubtful_generators(const Reading& reading);

/// Whether any values will do for a function in these generators that has no numerical value. They
/// do for one of the caller's own, and for one of GiNaC's that no other function can be related to.
bool is_generic(const GiNaC::ex& function, const GiNaC::exvector& generators);

/// Whether e is one function that is known to vanish in no region.
bool is_seldom_zero(const GiNaC::ex& e);

/// Whether e has no branch cut in its symbols, so that it is zero everywhere if it is in a region.
bool is_meromorphic(const GiNaC::ex& e);

} // namespace ginac_sqfree::expr
