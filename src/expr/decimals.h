// From floating-point numbers to the decimal fractions that they stand for.
#pragma once

#include <ginac/ex.h>

namespace ginac_sqfree::expr {

/// f with each float replaced by the shortest decimal that rounds to it.
GiNaC::ex with_exact_decimals(const GiNaC::ex& f);

} // namespace ginac_sqfree::expr
