// The algorithm's work on one polynomial, as text.
#ifndef GINSH_SQFREE_EXPLAIN_EXPLAIN_H
#define GINSH_SQFREE_EXPLAIN_EXPLAIN_H

#include "api/for_shell.h"

#include <string>

namespace ginsh_sqfree {

/// The text of steps (a) to (c), as the library has taken them by that formula.
std::string explanation(const ginac_sqfree::for_shell::Trace& trace, ginac_sqfree::formula method);

} // namespace ginsh_sqfree

#endif
