// The words, numbers and operators of ginsh's language.
#pragma once

#include <cstddef>
#include <deque>
#include <string>
#include <string_view>
#include <vector>

namespace ginsh_sqfree {

struct token {
    std::string text;
    std::size_t line;

    bool is_one_of(std::string_view characters) const;
    bool is_number() const { return text[0] == '.' || (text[0] >= '0' && text[0] <= '9'); }
    bool is_name() const;
    /// A name that can be assigned: no keyword and no constant.
    bool is_symbol() const;
    /// A keyword that is a statement by itself, such as quit.
    bool is_command() const;
    /// A keyword that takes an expression in brackets, such as time or print.
    bool is_command_with_operand() const;
    bool can_end_operand() const;
};

using tokens = std::deque<token>;

/// Appends the tokens of cleaned code. Words that touch, as in 2x, stay one token. Each of the
/// breaks is a place in the code where the next line starts.
void append_tokens(tokens& list, std::string_view code, std::size_t line,
                   const std::vector<std::size_t>& breaks = {});

/// Removes the first token and returns it.
token take_first(tokens& list);

} // namespace ginsh_sqfree
