// ginsh-sqfree: becomes the user's own ginsh, with the shell module preloaded.
#include "handoff.h"
#include "launcher/find_ginsh.h"
#include "launcher/preload.h"

#include <fcntl.h>
#include <getopt.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cerrno>
#include <exception>
#include <filesystem>
#include <iostream>
#include <string>
#include <system_error>
#include <vector>

namespace {

using namespace ginsh_sqfree;

constexpr const char* usage = R"(Usage: ginsh-sqfree [--dropin] [-e EXPR | FILE]...

GiNaC's shell ginsh, with square-free decomposition. Runs each EXPR and FILE in
order and then, unless there is an EXPR, reads standard input.

  -e EXPR     print the value of EXPR; the last semicolon is optional
  --dropin    speed up ginsh's own gcd, normal, sqrfree and factor
  --          take every later argument as a FILE
  --help      print this help
  --version   print the version

Examples:
  ginsh-sqfree -e 'sqfree_gs(x^3-3*x+2)'
  ginsh-sqfree -e '?sqfree'                list the functions
  ginsh-sqfree script.ginsh < /dev/null    run a script and exit

Exit status: 0 on success, 1 after any error unless a prompt was shown, 2 for a
wrong option. See also ginsh-sqfree(1) and ginsh(1).
)";

struct input_source {
    std::string text; ///< The path, or the expression.
    bool is_expression = false;
};

[[noreturn]] void fail(int error, const std::string& what) {
    throw std::system_error(error, std::generic_category(), what);
}

// Does not open the file: that would end a named pipe's stream.
std::string readable_file(const std::string& path) {
    const std::string failure = "cannot read '" + path + "'";
    if (access(path.c_str(), R_OK) != 0)
        fail(errno, failure);
    if (std::filesystem::is_directory(path))
        fail(EISDIR, failure);
    return path;
}

std::string file_in_memory(const std::string& script) {
    const int file = memfd_create("expression", 0);
    if (file < 0 ||
        write(file, script.data(), script.size()) != static_cast<ssize_t>(script.size()))
        fail(errno, "cannot store the expression");
    return std::string(open_file_prefix) + std::to_string(file);
}

void empty_standard_input() {
    const int nothing = open("/dev/null", O_RDONLY);
    if (nothing < 0 || dup2(nothing, STDIN_FILENO) < 0)
        fail(errno, "cannot open /dev/null");
    if (nothing != STDIN_FILENO)
        close(nothing);
}

/// Throws if a file is unreadable, so that none runs unless all can.
[[noreturn]] void become_ginsh(const std::vector<input_source>& sources, bool with_dropin) {
    const std::filesystem::path module = find_module();
    const std::string ginsh = find_ginsh(module);
    std::vector<std::string> scripts;
    for (const auto& [text, is_expression] : sources) {
        if (is_expression)
            empty_standard_input(); // So ginsh ends after the last script.
        scripts.push_back(is_expression ? file_in_memory(text) : readable_file(text));
    }
    preload_module(module, with_dropin, scripts);
    execl(ginsh.c_str(), "ginsh", nullptr); // The name that an inputrc's "$if ginsh" tests.
    const int error = errno;
    fail(error, "cannot run " + ginsh);
}

int refuse_options(const std::string& complaint) {
    std::cerr << message_prefix << complaint << "; see ginsh-sqfree --help\n";
    return 2;
}

} // namespace

int main(int argc, char** argv) try {
    const option long_options[] = {{"help", no_argument, nullptr, 'h'},
                                   {"version", no_argument, nullptr, 'v'},
                                   {"dropin", no_argument, nullptr, 'd'},
                                   {}};
    std::vector<input_source> sources;
    bool with_dropin = false;
    for (;;) {
        const int word = optind;
        // With -, a file comes as option 1 in its place. With :, the messages are left to us.
        switch (const int letter = getopt_long(argc, argv, "-:e:", long_options, nullptr)) {
        case 1:
        case 'e':
            sources.push_back({optarg, letter == 'e'});
            break;
        case 'd':
            with_dropin = true;
            break;
        case 'h':
            std::cout << usage;
            return 0;
        case 'v':
            std::cout << "ginsh-sqfree " GINSH_SQFREE_VERSION "\n";
            return 0;
        case ':':
            return refuse_options("-e needs an expression");
        case -1:
            for (int file = optind; file < argc; ++file)
                sources.push_back({argv[file]});
            become_ginsh(sources, with_dropin);
        default:
            return refuse_options("unknown option '" + std::string(argv[word]) + "'");
        }
    }
} catch (const std::exception& error) {
    std::cerr << message_prefix << error.what() << '\n';
    return 1;
}
