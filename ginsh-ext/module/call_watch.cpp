#include "module/call_watch.h"

#include "module/interrupt_catcher.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <cstdio>
#include <optional>
#include <string>

namespace ginsh_sqfree {
namespace {

using namespace std::chrono_literals;
using ginac_sqfree::sqfree_progress;

// A line that wraps could not be overwritten.
std::size_t usable_columns() {
    winsize size{};
    const bool known = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
    return known ? size.ws_col - 1U : 79;
}

// Not through std::cerr, where it would count as an error.
void write_to_terminal(const std::string& text) {
    static_cast<void>(std::fputs(text.c_str(), stderr));
}

/// Lives as long as the outermost call.
class running_call {
public:
    running_call() {
        if (can_cancel_)
            catcher_.emplace();
    }

    ~running_call() {
        if (shown_width_ > 0) {
            // Two more columns for the ^C that the terminal may have echoed.
            shown_width_ += 2;
            replace_line("");
        } else if (can_show_ && interrupt_catcher::caught()) {
            write_to_terminal("\n");
        }
    }

    void show(const sqfree_progress& progress) {
        if (!can_show_ || clock::now() < next_update_)
            return;
        next_update_ = clock::now() + 200ms;
        replace_line(std::string(progress.function) + ": " +
                     std::to_string((clock::now() - started_) / 1s) + " s, " + progress.stage +
                     " (Ctrl-C stops)");
    }

private:
    using clock = std::chrono::steady_clock;

    void replace_line(std::string text) {
        const std::size_t width = text.size();
        text.resize(std::min(std::max(width, shown_width_), usable_columns()), ' ');
        shown_width_ = width == 0 ? 0 : text.size();
        write_to_terminal('\r' + text + (width == 0 ? "\r" : ""));
    }

    static inline const bool can_cancel_ = isatty(STDIN_FILENO) != 0;
    static inline const bool can_show_ = isatty(STDERR_FILENO) != 0;
    std::optional<interrupt_catcher> catcher_;
    clock::time_point started_ = clock::now();
    clock::time_point next_update_ = started_ + 1s;
    std::size_t shown_width_ = 0;
};

} // namespace

bool watch_call(const sqfree_progress& progress) {
    static int depth = 0;
    static std::optional<running_call> outermost;
    if (progress.what == sqfree_progress::event::started && depth++ == 0)
        outermost.emplace();
    if (progress.what == sqfree_progress::event::running && outermost)
        outermost->show(progress);
    if (progress.what == sqfree_progress::event::finished && --depth == 0)
        outermost.reset();
    return !interrupt_catcher::caught();
}

} // namespace ginsh_sqfree
