#include "module/call_watch.h"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <cstdio>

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

} // namespace

call_watch::call_watch()
    : can_cancel_(isatty(STDIN_FILENO) != 0), can_show_(isatty(STDERR_FILENO) != 0) {}

bool call_watch::report(const sqfree_progress& progress) {
    switch (progress.what) {
    case sqfree_progress::event::started:
        if (depth_++ == 0)
            start();
        break;
    case sqfree_progress::event::running:
        if (can_show_)
            show(progress);
        break;
    case sqfree_progress::event::finished:
        if (--depth_ == 0)
            finish();
        break;
    }
    return !interrupt_catcher::caught();
}

void call_watch::start() {
    if (can_cancel_)
        catcher_.emplace();
    started_ = clock::now();
    next_update_ = started_ + 1s;
}

void call_watch::show(const sqfree_progress& progress) {
    const clock::time_point now = clock::now();
    if (now < next_update_)
        return;
    next_update_ = now + 200ms;
    replace_line(std::string(progress.function) + ": " + std::to_string((now - started_) / 1s) +
                 " s, " + progress.stage + " (Ctrl-C stops)");
}

void call_watch::finish() {
    if (shown_width_ > 0) {
        // Two more columns for the ^C that the terminal may have echoed.
        shown_width_ += 2;
        replace_line("");
    } else if (can_show_ && interrupt_catcher::caught()) {
        write_to_terminal("\n");
    }
    catcher_.reset();
}

void call_watch::replace_line(std::string text) {
    const std::size_t width = text.size();
    text.resize(std::min(std::max(width, shown_width_), usable_columns()), ' ');
    shown_width_ = width == 0 ? 0 : text.size();
    write_to_terminal('\r' + text + (width == 0 ? "\r" : ""));
}

} // namespace ginsh_sqfree
