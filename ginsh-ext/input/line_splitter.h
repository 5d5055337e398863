// Cuts text that arrives in pieces into lines. LF, CRLF and CR each end one.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace ginsh_sqfree {

class line_splitter {
public:
    void feed(std::string_view text) {
        for (const char byte : text) {
            if (byte != '\r' && byte != '\n')
                lines_.back() += byte;
            else if (byte == '\r' || previous_ != '\r')
                lines_.emplace_back();
            previous_ = byte;
        }
    }

    /// The end of the text also ends its last line.
    void finish() { feed(lines_.back().empty() ? "" : "\n"); }

    /// The oldest complete line that has not been taken, without its line end.
    std::optional<std::string> take_line() {
        if (lines_.size() == 1)
            return std::nullopt;
        std::string line = std::move(lines_.front());
        lines_.pop_front();
        return line;
    }

private:
    std::deque<std::string> lines_{""}; ///< The last one has not ended.
    char previous_ = '\n';
};

} // namespace ginsh_sqfree
