#include "input/continuation.h"

#include <utility>

namespace ginsh_sqfree {

namespace {

/// Whether the character may stand within a token, as in 1.5e-3, <= and $1.
bool may_go_on(std::string_view text, std::size_t at) {
    return is_word_character(text[at]) || is_among(text[at], "=<>%$") ||
           (is_among(text[at], "+-") && at > 0 && is_among(text[at - 1], "eE"));
}

} // namespace

cleaned_line line_joiner::next(std::string_view raw) {
    // After a space, a ! is a factorial and no command.
    cleaned_line line = clean_line((held_.empty() ? "" : " ") + std::string(raw));
    std::string& text = line.text;
    if (!held_.empty())
        text.erase(0, text.find_first_not_of(" \t"));
    const bool goes_on =
        !text.empty() && text.back() == '\\' &&
        code_of(held_.empty() ? text : ' ' + text).size() >= text.size() + !held_.empty();
    if (goes_on)
        text.pop_back();
    std::size_t passed = text.size();
    while (goes_on && passed > 0 && may_go_on(text, passed - 1))
        --passed;
    if (goes_on && passed == 0) {
        held_ += std::exchange(text, {});
        return line;
    }
    std::string word = text.substr(passed);
    text = std::exchange(held_, std::move(word)) + text.substr(0, passed);
    return line;
}

} // namespace ginsh_sqfree
