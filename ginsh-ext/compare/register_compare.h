// The shell-only function sqfree_compare(f [, vars]).
#ifndef GINSH_SQFREE_COMPARE_REGISTER_COMPARE_H
#define GINSH_SQFREE_COMPARE_REGISTER_COMPARE_H

#include <ginac-sqfree/progress.h>

namespace ginsh_sqfree {

/// Call once, before ginsh starts. Each call of the function reports to watch, as to a monitor.
void register_sqfree_compare(ginac_sqfree::sqfree_monitor::callback watch);

} // namespace ginsh_sqfree

#endif
