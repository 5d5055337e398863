#include "input/continuation.h"

#include <utility>

namespace ginsh_sqfree {
namespace {

/// A backslash in a comment or a ! command belongs to that text. The character before the raw line
/// decides whether the line can start one of these.
bool is_continued(std::string_view earlier, std::string_view raw) {
    if (raw.find('\\') == std::string_view::npos)
        return false;
    const std::string context = earlier.empty() ? "" : earlier.back() == '/' ? "/" : " ";
    const cleaned_line line = clean_line(context + std::string(raw));
    const std::size_t last = line.code.find_last_not_of(" \t");
    return line.verbatim.empty() && last != std::string::npos && line.code[last] == '\\';
}

} // namespace

std::optional<cleaned_line> line_joiner::next(std::string_view raw) {
    if (!joined_.empty())
        raw = without_indent(raw);
    if (!is_continued(joined_, raw))
        return clean_line(std::exchange(joined_, {}).append(raw), std::exchange(breaks_, {}));
    joined_ += raw.substr(0, raw.rfind('\\'));
    breaks_.push_back(joined_.size());
    return std::nullopt;
}

} // namespace ginsh_sqfree
