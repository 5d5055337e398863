// Runs work that may crash or never end, apart from the session.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <string>
#include <vector>

namespace ginsh_sqfree {

/// Sends one short line to the parent.
using sender = std::function<void(const std::string&)>;

struct child_report {
    std::vector<std::string> messages;
    std::string failure; ///< Why there are too few, as in "crashed: Aborted".
};

/// Runs the work in a fork until it has sent so many messages, each within the limit, and kills it.
/// Calls while_waiting many times a second, and lets its exceptions through.
child_report run_in_child(const std::function<void(const sender&)>& work, std::size_t message_count,
                          std::chrono::milliseconds limit,
                          const std::function<void()>& while_waiting);

} // namespace ginsh_sqfree
