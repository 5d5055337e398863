// Stands in for the C stream stdin, from which ginsh reads everything.
#ifndef GINSH_SQFREE_MODULE_LINE_STREAM_H
#define GINSH_SQFREE_MODULE_LINE_STREAM_H

#include <sys/types.h>

#include <cstddef>
#include <cstdio>
#include <functional>
#include <optional>
#include <string>

namespace ginsh_sqfree {

/// While it lives, stdin gives the lines of a source, whichever call reads it. A line is asked for
/// only when the one before it is used up. Descriptor 0 stays as it is.
class line_stream {
public:
    /// Gives a line without its end, or nothing after the last. It must not throw.
    using source = std::function<std::optional<std::string>()>;

    explicit line_stream(source next_line);
    ~line_stream();
    line_stream(const line_stream&) = delete;
    line_stream& operator=(const line_stream&) = delete;

private:
    static ssize_t read(void* self, char* buffer, std::size_t capacity);

    source next_line_;
    std::FILE* replaced_ = stdin;
    std::string line_;
    std::size_t served_ = 0;
};

} // namespace ginsh_sqfree

#endif
