// ginsh evaluates after each operator, so a flat sum or product takes quadratic time. A long one is
// therefore handed over in nested groups, in its own order:
//     a+b+ ... +(0+c-d+ ... )+(0 ... )        a*b* ... *(1*c/d* ... )*(1 ... )
#pragma once

#include "input/tokens.h"

namespace ginsh_sqfree {

/// Rounding depends on the groups, so a chain that holds or follows a float or evalf stays flat.
tokens group_operands(tokens statement);

} // namespace ginsh_sqfree
