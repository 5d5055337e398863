#include "input/tokens.h"

#include <algorithm>
#include <initializer_list>
#include <utility>

namespace ginsh_sqfree {
namespace {

bool is_among(char character, std::string_view set) {
    return set.find(character) != std::string_view::npos;
}

bool is_word_character(char character) {
    return (character >= '0' && character <= '9') || (character >= 'a' && character <= 'z') ||
           (character >= 'A' && character <= 'Z') || is_among(character, "_.#$");
}

bool is_listed(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

std::size_t first_token_length(std::string_view code) {
    if (code[0] == '%')
        return std::min(code.find_first_not_of('%'), code.size());
    if (!is_word_character(code[0]))
        return is_among(code[0], "=!<>") && code.substr(1, 1) == "=" ? 2 : 1;
    const bool is_decimal = is_among(code[0], ".0123456789");
    std::size_t length = 1;
    while (length < code.size() &&
           (is_word_character(code[length]) ||
            (is_decimal && is_among(code[length], "+-") && is_among(code[length - 1], "eElL"))))
        ++length;
    return length;
}

} // namespace

bool token::is_one_of(std::string_view characters) const {
    return text.size() == 1 && is_among(text[0], characters);
}

bool token::is_name() const {
    return text[0] >= 'A' && is_word_character(text[0]);
}

bool token::is_symbol() const {
    return is_name() && !is_command() && !is_command_with_operand() &&
           !is_listed(text, {"Pi", "Euler", "Catalan", "FAIL", "I", "Digits"});
}

bool token::is_command() const {
    return is_listed(text, {"quit", "exit", "warranty", "real_symbols", "complex_symbols", "xyzzy",
                            "inventory", "look", "score"});
}

bool token::is_command_with_operand() const {
    return is_listed(text, {"time", "print", "iprint", "print_latex", "print_csrc"});
}

bool token::can_end_operand() const {
    return is_word_character(text[0]) || text[0] == '%' || is_one_of(")]}!'");
}

void append_tokens(tokens& list, std::string_view code, std::size_t line,
                   const std::vector<std::size_t>& breaks) {
    for (std::size_t at = 0, passed = 0; at < code.size();) {
        while (passed < breaks.size() && breaks[passed] <= at)
            ++passed;
        const std::size_t length = first_token_length(code.substr(at));
        if (!is_among(code[at], " \t"))
            list.push_back({std::string(code.substr(at, length)), line + passed});
        at += length;
    }
}

token take_first(tokens& list) {
    token first = std::move(list.front());
    list.pop_front();
    return first;
}

} // namespace ginsh_sqfree
