// What the terminal's user sees of a running call, and how they stop it.
#ifndef GINSH_SQFREE_MODULE_CALL_WATCH_H
#define GINSH_SQFREE_MODULE_CALL_WATCH_H

#include "module/interrupt_catcher.h"

#include <ginac-sqfree/progress.h>

#include <chrono>
#include <cstddef>
#include <optional>
#include <string>

namespace ginsh_sqfree {

/// A monitor's callback. After a second it shows progress, if standard error is a terminal.
/// Ctrl-C cancels the call if standard input is a terminal; otherwise it ends the process.
class call_watch {
public:
    call_watch();

    /// Whether the call may go on. A call inside another counts as part of the outer one.
    bool report(const ginac_sqfree::sqfree_progress& progress);

private:
    using clock = std::chrono::steady_clock;

    void start();
    void show(const ginac_sqfree::sqfree_progress& progress);
    void finish();
    void replace_line(std::string text);

    bool can_cancel_;
    bool can_show_;
    int depth_ = 0;
    std::optional<interrupt_catcher> catcher_;
    clock::time_point started_;
    clock::time_point next_update_;
    std::size_t shown_width_ = 0;
};

} // namespace ginsh_sqfree

#endif
