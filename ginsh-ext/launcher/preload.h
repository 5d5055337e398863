// Gets the shell module loaded into ginsh.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace ginsh_sqfree {

/// Looks relative to the launcher, so that a moved installation works. Throws if it is missing.
std::filesystem::path find_module();

/// Adds the module to LD_PRELOAD, and leaves it the old value and the scripts to run.
void preload_module(const std::filesystem::path& module, bool with_dropin,
                    const std::vector<std::string>& scripts);

} // namespace ginsh_sqfree
