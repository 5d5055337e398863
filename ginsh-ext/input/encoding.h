// Turns bytes into text, with iconv.
#pragma once

#include <iconv.h>

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace ginsh_sqfree {

using converter = std::unique_ptr<void, int (*)(iconv_t)>;

/// A byte-order mark names the encoding. Anything else is UTF-8, and passes unchanged.
class text_decoder {
public:
    /// The UTF-8 for the next bytes of a stream, up to any fault. No bytes mean its end.
    std::string decode(std::string_view bytes);

    /// Why the stream cannot be read further; empty if it can.
    const std::string& fault() const { return fault_; }

private:
    std::optional<std::string> encoding_;
    converter to_utf8_{nullptr, iconv_close};
    std::string undecoded_;
    std::string fault_;
};

struct utf8_character {
    char32_t code;
    std::size_t length; ///< In bytes.
};

/// The character that text starts with, or nothing if those bytes are not valid UTF-8.
std::optional<utf8_character> first_utf8_character(std::string_view text);

} // namespace ginsh_sqfree
