// Serves typed and pasted lines to ginsh.
#ifndef GINSH_SQFREE_MODULE_PROMPT_READER_H
#define GINSH_SQFREE_MODULE_PROMPT_READER_H

#include "input/line_decoder.h"
#include "input/nesting.h"

#include <optional>
#include <string>

namespace ginsh_sqfree {

class prompt_reader {
public:
    using readline_function = char* (*)(const char*);

    /// Prints the line that says how to get help.
    explicit prompt_reader(readline_function real_readline);

    /// The next cleaned line, or nothing after Ctrl-D. Ctrl-C discards what is being typed.
    std::optional<std::string> read(const char* prompt);

private:
    bool ask(const char* prompt);

    readline_function readline_;
    nesting_flattener nesting_;
    line_decoder decoder_; ///< One paste can hold many lines.
};

} // namespace ginsh_sqfree

#endif
