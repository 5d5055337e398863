// ginsh assigns as soon as it has read a value, even if the statement then fails, and from 1.8.8 on
// that changes other symbols too and cannot be undone. Assignments are therefore moved to the end:
//     (a=1)+a;        op({(value(0,1))+value(0), a=value(0)}, 0);
#pragma once

#include "input/tokens.h"

namespace ginsh_sqfree {

/// With a number and a value it keeps and gives the value; with the number alone it gives it again.
constexpr const char* value_function = "_ginsh_sqfree_value";

/// Makes ginsh's parser drop what it holds, in any state, by a syntax error that is not to be
/// shown.
constexpr std::string_view parser_reset = "@;";

/// Does the same for unassign('a'). A statement with neither is unchanged.
tokens defer_assignments(tokens statement);

} // namespace ginsh_sqfree
