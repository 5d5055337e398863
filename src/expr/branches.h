// Raising, substituting and expanding without changing a value on a branch cut.
//
// GiNaC's own ways do change one. It takes (1/y)^p for y^(-p), which differs at a negative y. It
// calls I*Pi and 1+I*Pi positive and their logarithms real, and so splits and merges their roots.
// So GiNaC is left only the arithmetic of symbols and numbers. Here each atom is hidden behind a
// symbol before that, and put back by principal_power.
#pragma once

#include <ginac/ex.h>

#include <functional>

namespace ginac_sqfree::expr {

// These two look only at the form of e, so false proves nothing.
bool is_surely_real(const GiNaC::ex& e);
bool is_surely_positive(const GiNaC::ex& e);

/// base^exponent on the principal branch, within the limit on the size of numbers.
GiNaC::ex principal_power(const GiNaC::ex& base, const GiNaC::ex& exponent);

/// As map() on a sum, a product or a power, which is built by principal_power. Any other e is kept.
GiNaC::ex map_operands(const GiNaC::ex& e,
                       const std::function<GiNaC::ex(const GiNaC::ex&)>& function);

/// e with values for some symbols, none of which is inside a function.
GiNaC::ex substituted(const GiNaC::ex& e, const GiNaC::exmap& values);

/// As expand(), which also looks into radicands and exponents but not into functions.
GiNaC::ex expand_keeping_branches(const GiNaC::ex& e);

} // namespace ginac_sqfree::expr
