#include "launcher/command_line.h"

#include <getopt.h>

namespace ginsh_sqfree {

command_line parse_command_line(int argc, char** argv) {
    const option long_options[] = {{"help", no_argument, nullptr, 'h'},
                                   {"version", no_argument, nullptr, 'v'},
                                   {"dropin", no_argument, nullptr, 'd'},
                                   {}};
    command_line result;
    for (;;) {
        const int word = optind;
        // With -, a file comes as option 1 in its place. With :, the messages are left to us.
        switch (getopt_long(argc, argv, "-:e:", long_options, nullptr)) {
        case 1:
            result.sources.push_back({input_source::kind::file, optarg});
            break;
        case 'e':
            result.sources.push_back({input_source::kind::expression, optarg});
            break;
        case 'd':
            result.uses_dropin = true;
            break;
        case 'h':
            return {command_line::action::show_help, false, {}};
        case 'v':
            return {command_line::action::show_version, false, {}};
        case ':':
            throw usage_error("-e needs an expression");
        case -1:
            for (int file = optind; file < argc; ++file)
                result.sources.push_back({input_source::kind::file, argv[file]});
            return result;
        default:
            throw usage_error("unknown option '" + std::string(argv[word]) + "'");
        }
    }
}

const char* usage_text() {
    return R"(Usage: ginsh-sqfree [--dropin] [-e EXPR | FILE]...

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
}

} // namespace ginsh_sqfree
