// What the terminal's user sees of a running call, and how they stop it.
#pragma once

#include <ginac-sqfree/progress.h>

namespace ginsh_sqfree {

/// A monitor's callback, which tells whether the call may go on. A call inside another counts as
/// part of the outer one. After a second it shows progress, if standard error is a terminal.
/// Ctrl-C cancels the call if standard input is a terminal; otherwise it ends the process.
bool watch_call(const ginac_sqfree::sqfree_progress& progress);

} // namespace ginsh_sqfree
