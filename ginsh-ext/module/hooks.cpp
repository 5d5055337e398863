// Every place where the module meets ginsh: its start, its exit, its reads of whole blocks, and
// its printing of values.

// The fortified headers define fread inline, which would clash with the definition below.
#undef _FORTIFY_SOURCE

#include "handoff.h"
#include "module/call_watch.h"
#include "module/functions.h"
#include "module/statement_feed.h"

#include <ginac-sqfree/sqfree.h>

#include <dlfcn.h>

#include <cstddef>
#include <cstdio>
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>

namespace {

using namespace ginsh_sqfree;

/// Not through std::cerr, where it would count as an error.
void show_note(const std::string& note) {
    static_cast<void>(
        std::fputs((std::string(message_prefix) + "note: " + note + '\n').c_str(), stderr));
}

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
    start_feed(take_script_paths());
    static const ginac_sqfree::sqfree_monitor monitor(watch_call);
    static const ginac_sqfree::sqfree_notes notes(show_note);
    register_sqfree_compare();
    register_sqfree_explain();
    register_kept_values();
}

__attribute__((destructor)) void after_ginsh() {
    if (!finish_feed())
        std::_Exit(EXIT_FAILURE);
}

} // namespace

// ginsh prints each value with this operator, and not its print, print_latex and print_csrc. The
// loader finds this definition before GiNaC's.
__attribute__((visibility("default"))) std::ostream& GiNaC::operator<<(std::ostream& os,
                                                                       const ex& e) {
    return os << ginac_sqfree::ordered(e);
}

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
