#include "module/prompt_reader.h"

#include "handoff.h"
#include "input/clean_line.h"
#include "module/help.h"
#include "module/interrupt_catcher.h"

#include <dlfcn.h>

#include <cstdlib>
#include <iostream>
#include <memory>

namespace ginsh_sqfree {
namespace {

// Readline is ginsh's dependency, not ours, and its substitutes lack some of these functions.
template <typename... Arguments>
void call_readline(const char* name, Arguments... arguments) {
    if (void* function = dlsym(RTLD_DEFAULT, name))
        reinterpret_cast<void (*)(Arguments...)>(function)(arguments...);
}

int discard_line_after_interrupt() {
    if (interrupt_catcher::caught()) {
        interrupt_catcher::forget();
        call_readline("rl_replace_line", "", 1);
        call_readline("rl_crlf");
        call_readline("rl_on_new_line");
        call_readline("rl_redisplay");
    }
    return 0;
}

} // namespace

prompt_reader::prompt_reader(readline_function real_readline) : readline_(real_readline) {
    std::cout << "Type ?sqfree for help on square-free decomposition." << std::endl;

    // In the C locale readline would take the bytes of a pasted minus sign for editing keys.
    call_readline("rl_initialize");
    call_readline("rl_variable_bind", "convert-meta", "off");
    call_readline("rl_variable_bind", "input-meta", "on");
    call_readline("rl_variable_bind", "output-meta", "on");

    if (void* hook = dlsym(RTLD_DEFAULT, "rl_signal_event_hook"))
        *static_cast<int (**)()>(hook) = discard_line_after_interrupt;
}

bool prompt_reader::ask(const char* prompt) {
    // A Ctrl-C that was meant for a call, and comes late, must not end the session.
    const interrupt_catcher catcher;
    const std::unique_ptr<char, void (*)(void*)> typed(readline_(prompt), std::free);
    if (!typed)
        return false;
    decoder_ = {};
    decoder_.feed(typed.get());
    decoder_.feed("\n");
    decoder_.finish();
    return true;
}

std::optional<std::string> prompt_reader::read(const char* prompt) {
    std::optional<std::string> raw = decoder_.take_line();
    while (!raw) {
        if (!ask(prompt))
            return std::nullopt;
        raw = decoder_.take_line();
    }
    const cleaned_line line = nesting_.flatten(clean_line(*raw));
    if (!line.complaint.empty())
        std::cerr << message_prefix << line.complaint << '\n';
    if (!answer_help_request(line.text))
        return line.text;
    call_readline("add_history", line.text.c_str());
    return "";
}

} // namespace ginsh_sqfree
