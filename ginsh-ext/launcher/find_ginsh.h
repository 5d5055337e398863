// Locates the user's own ginsh.
#ifndef GINSH_SQFREE_LAUNCHER_FIND_GINSH_H
#define GINSH_SQFREE_LAUNCHER_FIND_GINSH_H

#include <string>

namespace ginsh_sqfree {

/// The first ginsh on PATH that is not a wrapper script, whose interpreter would take the preload.
/// If there is none, throws an error that names the package to install.
std::string find_ginsh();

} // namespace ginsh_sqfree

#endif
