// What the launcher and the preloaded module agree on.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace ginsh_sqfree {

/// Starts each message of the shell itself.
constexpr std::string_view message_prefix = "ginsh-sqfree: ";

/// Holds the user's own LD_PRELOAD, if there was one, until the module puts it back.
constexpr const char* saved_preload_variable = "GINSH_SQFREE_SAVED_PRELOAD";

/// The variable that holds the path of a script to run. They are numbered from 0, without gaps.
inline std::string script_variable(std::size_t index) {
    return "GINSH_SQFREE_SCRIPT_" + std::to_string(index);
}

/// With a number appended, the path of a file that the launcher left open.
constexpr std::string_view open_file_prefix = "/proc/self/fd/";

} // namespace ginsh_sqfree
