// The one way from a GiNaC number to a value that may be taken apart as rational.
#pragma once

#include "expr/access.h"
#include "expr/message.h"
#include "integer/integer.h"

#include <cln/complex.h>

namespace ginac_sqfree::expr {

/// Refuses a float. GiNaC takes 0.5 and 1/2 for equal and may put one for the other, so an earlier
/// check of an equal expression proves nothing.
/// CLN's powers of I may be complex numbers with an imaginary part of zero; those become rational.
inline cln::cl_N exact_value(const GiNaC::ex& number) {
    const cln::cl_N& value = value_of(number);
    if (is_rational(value))
        return value;
    if (!GiNaC::ex_to<GiNaC::numeric>(number).is_crational())
        refuse_kind(number);
    return cln::zerop(cln::imagpart(value)) ? cln::cl_N(cln::realpart(value)) : value;
}

} // namespace ginac_sqfree::expr
