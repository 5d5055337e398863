#include "module/line_stream.h"

#include <cerrno>
#include <system_error>
#include <utility>

namespace ginsh_sqfree {

line_stream::line_stream(source next_line) : next_line_(std::move(next_line)) {
    std::FILE* const stream = fopencookie(this, "r", {read, nullptr, nullptr, nullptr});
    if (stream == nullptr)
        throw std::system_error(errno, std::generic_category(), "cannot open ginsh's input");
    stdin = stream;
}

line_stream::~line_stream() {
    static_cast<void>(std::fclose(std::exchange(stdin, replaced_)));
}

ssize_t line_stream::read(void* self, char* buffer, std::size_t capacity) {
    line_stream& stream = *static_cast<line_stream*>(self);
    if (stream.served_ == stream.line_.size()) {
        std::optional<std::string> line = stream.next_line_();
        if (!line)
            return 0;
        stream.line_ = std::move(*line) + '\n';
        stream.served_ = 0;
    }
    const std::size_t length = stream.line_.copy(buffer, capacity, stream.served_);
    stream.served_ += length;
    return static_cast<ssize_t>(length);
}

} // namespace ginsh_sqfree
