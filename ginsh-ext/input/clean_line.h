// Rewrites one line, as people save or paste it, into the ASCII that ginsh reads.
#ifndef GINSH_SQFREE_INPUT_CLEAN_LINE_H
#define GINSH_SQFREE_INPUT_CLEAN_LINE_H

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace ginsh_sqfree {

struct cleaned_line {
    std::string code;
    std::string verbatim;            ///< The comment, or the whole of a ! line.
    std::vector<std::size_t> breaks; ///< Where in the code each continued line ends.
    std::string complaint; ///< Names the first unreadable character; empty if there is none.
    std::size_t breaks_before_complaint = 0;
};

/// An unreadable character becomes @, which fails its own statement alone: ginsh would take the
/// character itself for the end of all input. Breaks are the places where lines were joined.
cleaned_line clean_line(std::string_view line, const std::vector<std::size_t>& breaks = {});

/// The raw line without its leading blanks, typographic and zero-width ones included.
std::string_view without_indent(std::string_view line);

inline bool is_among(char character, std::string_view set) {
    return set.find(character) != std::string_view::npos;
}

} // namespace ginsh_sqfree

#endif
