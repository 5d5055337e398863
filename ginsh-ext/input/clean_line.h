// Rewrites one line, as people save or paste it, into the ASCII that ginsh reads.
#ifndef GINSH_SQFREE_INPUT_CLEAN_LINE_H
#define GINSH_SQFREE_INPUT_CLEAN_LINE_H

#include <string>
#include <string_view>

namespace ginsh_sqfree {

struct cleaned_line {
    std::string text;
    std::string complaint; ///< Names the first unreadable character; empty if there is none.
};

/// Comments and ! lines stay as they are. Elsewhere an unreadable character becomes @, which fails
/// its own statement alone: ginsh would take the character itself for the end of all input.
cleaned_line clean_line(std::string_view line);

/// The raw line without its leading blanks, typographic and zero-width ones included.
std::string_view without_indent(std::string_view line);

inline bool is_among(char character, std::string_view set) {
    return set.find(character) != std::string_view::npos;
}

/// The part of a cleaned line that ginsh turns into tokens.
std::string_view code_of(std::string_view line);

} // namespace ginsh_sqfree

#endif
