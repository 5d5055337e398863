// Rewrites one line, as people save or paste it, into the ASCII that ginsh reads.
#pragma once

#include <cstddef>
#include <optional>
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

/// Mathematica, Maple and FORM break long lines with a backslash, also inside a number or a name.
/// This joins the bytes of continued lines before anything else reads them.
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
