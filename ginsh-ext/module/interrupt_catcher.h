// Keeps Ctrl-C from ending the process.
#pragma once

#include <csignal>

namespace ginsh_sqfree {

/// While it lives, SIGINT is only noted. One may live at a time.
class interrupt_catcher {
public:
    interrupt_catcher() {
        struct sigaction action {};
        action.sa_handler = [](int) { interrupted_ = 1; };
        sigemptyset(&action.sa_mask);
        sigaction(SIGINT, &action, &previous_);
    }
    ~interrupt_catcher() {
        sigaction(SIGINT, &previous_, nullptr);
        forget();
    }
    interrupt_catcher(const interrupt_catcher&) = delete;
    interrupt_catcher& operator=(const interrupt_catcher&) = delete;

    static bool caught() { return interrupted_ != 0; }
    static void forget() { interrupted_ = 0; }

private:
    static inline volatile std::sig_atomic_t interrupted_ = 0;
    struct sigaction previous_ {};
};

} // namespace ginsh_sqfree
