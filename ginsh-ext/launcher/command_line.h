// The options of ginsh-sqfree.
#ifndef GINSH_SQFREE_LAUNCHER_COMMAND_LINE_H
#define GINSH_SQFREE_LAUNCHER_COMMAND_LINE_H

#include <stdexcept>
#include <string>
#include <vector>

namespace ginsh_sqfree {

struct input_source {
    enum class kind { file, expression };
    kind what;
    std::string text; ///< The path, or the expression.
};

struct command_line {
    enum class action { run, show_help, show_version };
    action what = action::run;
    bool uses_dropin = false;
    std::vector<input_source> sources; ///< In the order given.
};

class usage_error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Takes the arguments of main, once: getopt_long keeps its place. Throws usage_error.
command_line parse_command_line(int argc, char** argv);

const char* usage_text();

} // namespace ginsh_sqfree

#endif
