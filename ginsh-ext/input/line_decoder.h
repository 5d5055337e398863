// Cuts a stream of bytes into lines, whatever its encoding and line ends.
#ifndef GINSH_SQFREE_INPUT_LINE_DECODER_H
#define GINSH_SQFREE_INPUT_LINE_DECODER_H

#include <cstddef>
#include <deque>
#include <optional>
#include <string>
#include <string_view>

namespace ginsh_sqfree {

/// UTF-16 and UTF-32 become UTF-8; other bytes pass unchanged. LF, CRLF and CR each end a line.
/// The lines do not depend on how the stream is cut into calls of feed.
class line_decoder {
public:
    void feed(std::string_view bytes);

    /// Marks the end of the stream, which also ends its last line.
    void finish();

    /// The oldest complete line that has not been taken, without its line end.
    std::optional<std::string> take_line();

private:
    struct encoding {
        std::size_t unit_size;
        bool big_endian;
    };

    static std::optional<encoding> detect(std::string_view start);
    char32_t unit_at(std::size_t offset, encoding form) const;
    void decode_wide(encoding form);
    void decode();
    void split(std::string_view text);

    std::optional<encoding> encoding_;
    std::string undecoded_;
    std::string open_line_;
    bool after_carriage_return_ = false;
    std::deque<std::string> lines_;
};

} // namespace ginsh_sqfree

#endif
