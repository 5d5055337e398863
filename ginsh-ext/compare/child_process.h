// Runs work that may crash or never end, apart from the session.
#ifndef GINSH_SQFREE_COMPARE_CHILD_PROCESS_H
#define GINSH_SQFREE_COMPARE_CHILD_PROCESS_H

#include <sys/types.h>

#include <chrono>
#include <functional>
#include <string>

namespace ginsh_sqfree {

/// A fork of this process that sends messages back, and is killed with this object.
class child_process {
public:
    using sender = std::function<void(const std::string&)>;

    struct event {
        enum class kind { message, threw, crashed, timed_out };
        kind what;
        std::string text; ///< The message, the exception's text, or the signal's name.
    };

    explicit child_process(const std::function<void(const sender&)>& work);
    ~child_process();
    child_process(const child_process&) = delete;
    child_process& operator=(const child_process&) = delete;

    /// Waits for the next message; an end without one counts as a crash.
    /// Calls while_waiting many times a second, and lets its exceptions through.
    event receive(std::chrono::milliseconds limit, const std::function<void()>& while_waiting);

private:
    std::string cause_of_death();

    pid_t id_ = -1;
    int pipe_ = -1;
    std::string received_;
};

} // namespace ginsh_sqfree

#endif
