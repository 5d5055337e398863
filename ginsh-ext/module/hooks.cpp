// Every place where the module meets ginsh: its start, its two ways to read input, and its exit.

// The fortified headers define fread inline, which would clash with the definition below.
#undef _FORTIFY_SOURCE

#include "handoff.h"
#include "module/session.h"

#include <dlfcn.h>

#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <utility>

namespace {

using ginsh_sqfree::session;

// Null before the start and after the exit, when other libraries may still call fread.
session* current_session = nullptr;

// The loader has read LD_PRELOAD by now; ! commands inherit the user's own value.
void restore_users_preload() {
    if (const char* saved = std::getenv(ginsh_sqfree::saved_preload_variable))
        setenv("LD_PRELOAD", saved, 1);
    else
        unsetenv("LD_PRELOAD");
    unsetenv(ginsh_sqfree::saved_preload_variable);
}

// glibc hands main's arguments to constructors too.
__attribute__((constructor)) void before_ginsh(int argc, char** argv) {
    restore_users_preload();
    const std::ios_base::Init standard_streams;
    current_session = new session({argv + 1, argv + argc});
}

__attribute__((destructor)) void after_ginsh() {
    if (current_session->finish_with_failure())
        std::_Exit(EXIT_FAILURE);
    delete std::exchange(current_session, nullptr);
}

template <typename Function>
Function* hidden_by_us(const char* name) {
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

} // namespace

// The parameters are named as in glibc's declaration.
extern "C" __attribute__((visibility("default"))) std::size_t
fread(void* ptr, std::size_t size, std::size_t n, std::FILE* stream) {
    if (current_session != nullptr && size == 1 && n > 0)
        if (const auto length = current_session->read_script(stream, static_cast<char*>(ptr), n))
            return *length;
    using fread_function = std::size_t(void*, std::size_t, std::size_t, std::FILE*);
    return hidden_by_us<fread_function>("fread")(ptr, size, n, stream);
}

extern "C" __attribute__((visibility("default"))) char* readline(const char* prompt) {
    const auto line =
        current_session->read_at_prompt(hidden_by_us<char*(const char*)>("readline"), prompt);
    return line ? strdup(line->c_str()) : nullptr;
}
