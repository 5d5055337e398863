#include "module/interrupt_catcher.h"

namespace ginsh_sqfree {
namespace {

volatile std::sig_atomic_t interrupted = 0;

} // namespace

interrupt_catcher::interrupt_catcher() {
    struct sigaction action {};
    action.sa_handler = [](int) { interrupted = 1; };
    sigemptyset(&action.sa_mask);
    sigaction(SIGINT, &action, &previous_);
}

interrupt_catcher::~interrupt_catcher() {
    sigaction(SIGINT, &previous_, nullptr);
    forget();
}

bool interrupt_catcher::caught() {
    return interrupted != 0;
}

void interrupt_catcher::forget() {
    interrupted = 0;
}

} // namespace ginsh_sqfree
