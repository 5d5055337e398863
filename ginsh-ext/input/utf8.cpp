#include "input/utf8.h"

#include <cstddef>

namespace ginsh_sqfree {
namespace {

bool is_character(char32_t code) {
    return code < 0xD800 || (code > 0xDFFF && code <= 0x10FFFF);
}

std::size_t shortest_length(char32_t code) {
    if (code < 0x800)
        return code < 0x80 ? 1 : 2;
    return code < 0x10000 ? 3 : 4;
}

} // namespace

std::optional<utf8_character> first_utf8_character(std::string_view text) {
    if (text.empty())
        return std::nullopt;
    const char32_t lead = static_cast<unsigned char>(text[0]);
    if (lead < 0x80)
        return utf8_character{lead, 1};

    std::size_t length = 0;
    while ((lead & (0x80U >> length)) != 0)
        ++length;
    if (length < 2 || length > 4 || length > text.size())
        return std::nullopt;

    char32_t code = lead & (0x7FU >> length);
    for (const char byte : text.substr(1, length - 1)) {
        const char32_t bits = static_cast<unsigned char>(byte);
        if ((bits & 0xC0U) != 0x80)
            return std::nullopt;
        code = code << 6U | (bits & 0x3FU);
    }
    if (!is_character(code) || shortest_length(code) != length)
        return std::nullopt;
    return utf8_character{code, length};
}

std::string to_utf8(char32_t code) {
    if (!is_character(code))
        code = 0xFFFD;
    const std::size_t length = shortest_length(code);
    std::string bytes(length, '\0');
    for (std::size_t i = length - 1; i > 0; --i) {
        bytes[i] = static_cast<char>(0x80U | (code & 0x3FU));
        code >>= 6U;
    }
    bytes[0] = static_cast<char>(length == 1 ? code : code | (0xFF00U >> length));
    return bytes;
}

} // namespace ginsh_sqfree
