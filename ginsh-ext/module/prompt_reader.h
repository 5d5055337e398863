// Reads typed and pasted lines, with readline if ginsh has it.
#pragma once

#include "input/line_splitter.h"

#include <cstdio>
#include <optional>
#include <string>

namespace ginsh_sqfree {

class prompt_reader {
public:
    /// Prints the line that says how to get help.
    explicit prompt_reader(std::FILE* terminal);

    /// The next line, or nothing after Ctrl-D. Ctrl-C discards what is being typed.
    std::optional<std::string> read();

    /// Whether Ctrl-C was pressed at the prompt since this was last asked.
    bool take_interrupt();

private:
    std::FILE* terminal_;
    line_splitter lines_; ///< One paste can hold many lines.
};

} // namespace ginsh_sqfree
