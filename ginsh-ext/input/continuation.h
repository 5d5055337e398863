// Mathematica, Maple and FORM break long lines with a backslash, also inside a number or a name.
#ifndef GINSH_SQFREE_INPUT_CONTINUATION_H
#define GINSH_SQFREE_INPUT_CONTINUATION_H

#include "input/clean_line.h"

#include <cstddef>
#include <optional>
#include <vector>

namespace ginsh_sqfree {

/// Joins the bytes of continued lines before anything else reads them.
class line_joiner {
public:
    /// Takes the next line. If a backslash continues it, stores it and returns nothing. Otherwise
    /// returns the stored lines and this one, joined and cleaned.
    std::optional<cleaned_line> next(std::string_view raw);

private:
    std::string joined_;
    std::vector<std::size_t> breaks_; ///< Where in `joined_` each continued line ends.
};

} // namespace ginsh_sqfree

#endif
