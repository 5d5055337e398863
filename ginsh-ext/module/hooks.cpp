// Every place where the module meets ginsh: its start, its exit, and its reads of whole blocks.

// The fortified headers define fread inline, which would clash with the definition below.
#undef _FORTIFY_SOURCE

#include "handoff.h"
#include "module/session.h"

#include <dlfcn.h>

#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <ios>
#include <string>
#include <utility>
#include <vector>

namespace {

using namespace ginsh_sqfree;

session* current_session = nullptr;

// The loader has read LD_PRELOAD by now; ! commands inherit the user's own value.
void restore_users_preload() {
    if (const char* saved = std::getenv(saved_preload_variable))
        setenv("LD_PRELOAD", saved, 1);
    else
        unsetenv("LD_PRELOAD");
    unsetenv(saved_preload_variable);
}

std::vector<std::string> take_script_paths() {
    std::vector<std::string> paths;
    while (const char* path = std::getenv(script_variable(paths.size()).c_str())) {
        paths.emplace_back(path);
        unsetenv(script_variable(paths.size() - 1).c_str());
    }
    return paths;
}

__attribute__((constructor)) void before_ginsh() {
    restore_users_preload();
    const std::ios_base::Init standard_streams;
    current_session = new session(take_script_paths());
}

__attribute__((destructor)) void after_ginsh() {
    if (current_session->finish_with_failure())
        std::_Exit(EXIT_FAILURE);
    delete std::exchange(current_session, nullptr);
}

} // namespace

// Up to 1.8.6 ginsh asks fread for a block, and no stream can make fread return early. Stopping at
// the line's end lets ginsh answer each line before the next is read, as later versions do.
// The parameters are named as in glibc's declaration.
extern "C" __attribute__((visibility("default"))) std::size_t
fread(void* ptr, std::size_t size, std::size_t n, std::FILE* stream) {
    if (stream != stdin || size != 1)
        return reinterpret_cast<decltype(&fread)>(dlsym(RTLD_NEXT, "fread"))(ptr, size, n, stream);
    std::size_t length = 0;
    for (int byte = 0; length < n && byte != '\n' && (byte = getc_unlocked(stream)) != EOF;)
        static_cast<char*>(ptr)[length++] = static_cast<char>(byte);
    return length;
}
