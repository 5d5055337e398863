// Reading and writing single UTF-8 characters.
#ifndef GINSH_SQFREE_INPUT_UTF8_H
#define GINSH_SQFREE_INPUT_UTF8_H

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace ginsh_sqfree {

struct utf8_character {
    char32_t code;
    std::size_t length; ///< In bytes.
};

/// The character that text starts with, or nothing if those bytes are not valid UTF-8.
std::optional<utf8_character> first_utf8_character(std::string_view text);

/// A code that is no character, such as a lone surrogate, is written as U+FFFD.
std::string to_utf8(char32_t code);

} // namespace ginsh_sqfree

#endif
