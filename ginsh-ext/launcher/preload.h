// Gets the shell module loaded into ginsh.
#ifndef GINSH_SQFREE_LAUNCHER_PRELOAD_H
#define GINSH_SQFREE_LAUNCHER_PRELOAD_H

namespace ginsh_sqfree {

/// Adds the module to LD_PRELOAD and saves the old value. Throws if the module is missing.
void preload_module();

} // namespace ginsh_sqfree

#endif
