// Keeps Ctrl-C from ending the process.
#ifndef GINSH_SQFREE_MODULE_INTERRUPT_CATCHER_H
#define GINSH_SQFREE_MODULE_INTERRUPT_CATCHER_H

#include <csignal>

namespace ginsh_sqfree {

/// While it lives, SIGINT is only noted. One may live at a time.
class interrupt_catcher {
public:
    interrupt_catcher();
    ~interrupt_catcher();
    interrupt_catcher(const interrupt_catcher&) = delete;
    interrupt_catcher& operator=(const interrupt_catcher&) = delete;

    static bool caught();
    static void forget();

private:
    struct sigaction previous_ {};
};

} // namespace ginsh_sqfree

#endif
