#include "module/prompt_reader.h"

#include "module/interrupt_catcher.h"

#include <dlfcn.h>

#include <cerrno>
#include <cstdlib>
#include <iostream>
#include <memory>
#include <utility>

namespace ginsh_sqfree {
namespace {

constexpr const char* prompt = "> ";

// Readline's hook takes no argument through which it could reach the reader.
bool was_interrupted = false;

// Readline is ginsh's dependency, not ours, and its substitutes lack some of these functions.
template <typename... Arguments>
void call_readline(const char* name, Arguments... arguments) {
    if (void* function = dlsym(RTLD_DEFAULT, name))
        reinterpret_cast<void (*)(Arguments...)>(function)(arguments...);
}

template <typename Value>
void set_readline_variable(const char* name, Value value) {
    if (void* variable = dlsym(RTLD_DEFAULT, name))
        *static_cast<Value*>(variable) = value;
}

int discard_line_after_interrupt() {
    if (interrupt_catcher::caught()) {
        interrupt_catcher::forget();
        was_interrupted = true;
        call_readline("rl_replace_line", "", 1);
        call_readline("rl_crlf");
        call_readline("rl_on_new_line");
        call_readline("rl_redisplay");
    }
    return 0;
}

// The terminal does the editing, and itself drops the line at Ctrl-C.
std::optional<std::string> ask_without_readline(std::FILE* terminal) {
    std::cout << prompt << std::flush;
    std::string typed;
    for (int key = std::getc(terminal); key != '\n'; key = std::getc(terminal)) {
        if (key == EOF) {
            const bool interrupted = std::ferror(terminal) != 0 && errno == EINTR;
            std::clearerr(terminal);
            std::cout << std::endl;
            was_interrupted = was_interrupted || interrupted;
            if (interrupted)
                return "";
            return typed.empty() ? std::nullopt : std::optional(std::move(typed));
        }
        typed += static_cast<char>(key);
    }
    return typed;
}

std::optional<std::string> ask(std::FILE* terminal) {
    // A Ctrl-C that was meant for a call, and comes late, must not end the session.
    const interrupt_catcher catcher;
    const auto readline = reinterpret_cast<char* (*)(const char*)>(dlsym(RTLD_DEFAULT, "readline"));
    if (readline == nullptr)
        return ask_without_readline(terminal);
    const std::unique_ptr<char, void (*)(void*)> typed(readline(prompt), std::free);
    return typed ? std::optional<std::string>(typed.get()) : std::nullopt;
}

} // namespace

prompt_reader::prompt_reader(std::FILE* terminal) : terminal_(terminal) {
    std::cout << "Type ?sqfree for help on square-free decomposition." << std::endl;
    set_readline_variable("rl_instream", terminal);

    // In the C locale readline would take the bytes of a pasted minus sign for editing keys.
    call_readline("rl_initialize");
    call_readline("rl_variable_bind", "convert-meta", "off");
    call_readline("rl_variable_bind", "input-meta", "on");
    call_readline("rl_variable_bind", "output-meta", "on");

    set_readline_variable("rl_signal_event_hook", discard_line_after_interrupt);
}

std::optional<std::string> prompt_reader::read() {
    std::optional<std::string> line;
    while (!(line = lines_.take_line())) {
        const std::optional<std::string> typed = ask(terminal_);
        if (!typed)
            return std::nullopt;
        lines_.feed(*typed + '\n');
    }
    if (!line->empty())
        call_readline("add_history", line->c_str());
    return line;
}

bool prompt_reader::take_interrupt() {
    return std::exchange(was_interrupted, false);
}

} // namespace ginsh_sqfree
