// Help on the new functions, which ginsh's own table cannot be given.
#pragma once

#include <string_view>

namespace ginsh_sqfree {

/// If the line is ?topic for one of our topics, prints the help and returns true.
/// For ?? it prints our topics and returns false, since ginsh must still list its own.
bool answer_help_request(std::string_view line);

} // namespace ginsh_sqfree
