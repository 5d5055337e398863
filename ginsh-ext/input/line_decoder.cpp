#include "input/line_decoder.h"

#include "input/utf8.h"

#include <cstddef>
#include <utility>

namespace ginsh_sqfree {

using namespace std::string_view_literals;

// Without a byte-order mark, the zero bytes of a first ASCII character give the encoding away.
// Returns nothing while more bytes are needed to tell.
std::optional<line_decoder::encoding> line_decoder::detect(std::string_view start) {
    if (start.size() < 2)
        return std::nullopt;
    const std::string_view first_pair = start.substr(0, 2);
    if (first_pair == "\0\0"sv)
        return encoding{4, true};
    if (first_pair == "\xFE\xFF" || start[0] == '\0')
        return encoding{2, true};
    if (first_pair != "\xFF\xFE" && start[1] != '\0')
        return encoding{1, false};
    if (start.size() < 4)
        return std::nullopt;
    return encoding{start.substr(2, 2) == "\0\0"sv ? 4U : 2U, false};
}

char32_t line_decoder::unit_at(std::size_t offset, encoding form) const {
    char32_t unit = 0;
    for (std::size_t i = 0; i < form.unit_size; ++i) {
        const std::size_t place = form.big_endian ? i : form.unit_size - 1 - i;
        unit = unit << 8U | static_cast<unsigned char>(undecoded_[offset + place]);
    }
    return unit;
}

void line_decoder::decode_wide(encoding form) {
    std::size_t used = 0;
    while (undecoded_.size() - used >= form.unit_size) {
        char32_t code = unit_at(used, form);
        if (form.unit_size == 2 && code >= 0xD800 && code < 0xDC00) {
            if (undecoded_.size() - used < 4)
                break;
            const char32_t low = unit_at(used + 2, form);
            if (low >= 0xDC00 && low < 0xE000) {
                code = 0x10000 + ((code - 0xD800) << 10U) + (low - 0xDC00);
                used += 2;
            }
        }
        used += form.unit_size;
        split(to_utf8(code));
    }
    undecoded_.erase(0, used);
}

void line_decoder::decode() {
    if (!encoding_)
        return;
    if (encoding_->unit_size == 1)
        split(std::exchange(undecoded_, {}));
    else
        decode_wide(*encoding_);
}

void line_decoder::split(std::string_view text) {
    for (const char byte : text) {
        if (byte != '\r' && byte != '\n')
            open_line_ += byte;
        else if (byte == '\r' || !after_carriage_return_)
            lines_.push_back(std::exchange(open_line_, {}));
        after_carriage_return_ = byte == '\r';
    }
}

void line_decoder::feed(std::string_view bytes) {
    undecoded_ += bytes;
    if (!encoding_)
        encoding_ = detect(undecoded_);
    decode();
}

void line_decoder::finish() {
    if (!encoding_)
        encoding_ = encoding{undecoded_.size() < 2 ? 1U : 2U, false};
    decode();
    if (!std::exchange(undecoded_, {}).empty())
        split(to_utf8(0xFFFD)); // The stream ends inside a character.
    if (!open_line_.empty())
        split("\n");
}

std::optional<std::string> line_decoder::take_line() {
    if (lines_.empty())
        return std::nullopt;
    std::string line = std::move(lines_.front());
    lines_.pop_front();
    return line;
}

} // namespace ginsh_sqfree
