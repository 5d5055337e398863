// ginsh's parser holds about 200 open brackets and operators, and ginsh exits past that. A deeply
// nested operand is therefore handed over in steps:
//     op({step(0, ...), step(1, ... step(0) ...), ... step(1) ...}, 2)
#pragma once

#include "input/tokens.h"

namespace ginsh_sqfree {

/// GiNaC's recursion would overflow the stack on deeper brackets.
constexpr std::size_t most_depth = 10'000;

/// With a number and a value it keeps the value; with the number alone it gives it back, once.
constexpr const char* step_function = "_ginsh_sqfree_step";

/// A shallow statement is unchanged. Throws std::length_error past most_depth.
tokens flatten_nesting(tokens statement);

} // namespace ginsh_sqfree
