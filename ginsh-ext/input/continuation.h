// Mathematica, Maple and FORM break long lines with a backslash, also inside a number or a name.
#ifndef GINSH_SQFREE_INPUT_CONTINUATION_H
#define GINSH_SQFREE_INPUT_CONTINUATION_H

#include "input/clean_line.h"

namespace ginsh_sqfree {

class line_joiner {
public:
    /// Cleans the line. Only the word before a final backslash is held back for the next, so that
    /// errors keep their lines.
    cleaned_line next(std::string_view raw);

private:
    std::string held_;
};

} // namespace ginsh_sqfree

#endif
