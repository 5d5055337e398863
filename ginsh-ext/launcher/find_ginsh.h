// Locates the user's own ginsh.
#pragma once

#include <string>

namespace ginsh_sqfree {

/// The first ginsh on PATH that the module's functions would reach: one that is no wrapper script
/// and is linked with the module's own shared GiNaC. If there is none, throws an error that says
/// why.
std::string find_ginsh(const std::string& module);

} // namespace ginsh_sqfree
