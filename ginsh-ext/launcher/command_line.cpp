#include "launcher/command_line.h"

namespace ginsh_sqfree {

command_line parse_command_line(const std::vector<std::string>& arguments) {
    command_line result;
    bool options_ended = false;
    for (auto word = arguments.begin(); word != arguments.end(); ++word) {
        if (options_ended || word->empty() || word->front() != '-') {
            result.sources.push_back({input_source::kind::file, *word});
        } else if (*word == "--") {
            options_ended = true;
        } else if (*word == "--help") {
            return {command_line::action::show_help, false, {}};
        } else if (*word == "--version") {
            return {command_line::action::show_version, false, {}};
        } else if (*word == "--dropin") {
            result.uses_dropin = true;
        } else if (*word == "-e") {
            if (++word == arguments.end())
                throw usage_error("-e needs an expression");
            result.sources.push_back({input_source::kind::expression, *word});
        } else {
            throw usage_error("unknown option '" + *word + "'");
        }
    }
    return result;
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
