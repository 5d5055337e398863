// The one way from a GiNaC number to a value that may be taken apart as rational.
#pragma once

#include "expr/access.h"
#include "expr/message.h"
#include "integer/integer.h"

#include <cln/complex.h>

namespace ginac_sqfree::expr {

/// CLN's powers of I may be complex numbers with an imaginary part of zero; those become rational.
[[gnu::noinline]] inline cln::cl_N exact_complex_value(const GiNaC::ex& number) {
    const cln::cl_N& value = value_of(number);
    if (!GiNaC::ex_to<GiNaC::numeric>(number).is_crational())
        refuse_kind(number);
    return cln::zerop(cln::imagpart(value)) ? cln::cl_N(cln::realpart(value)) : value;
}

/// Throws FloatFound for a float. GiNaC takes 0.5 and 1/2 for equal and may put one for the other,
/// so an earlier check of an equal expression proves nothing.
[[gnu::always_inline]] inline cln::cl_N exact_value(const GiNaC::ex& number) {
    return is_rational(value_of(number)) ? value_of(number) : exact_complex_value(number);
}

} // namespace ginac_sqfree::expr
