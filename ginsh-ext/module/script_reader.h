// Reads the lines of one script file, or of piped input.
#pragma once

#include "handoff.h"
#include "input/encoding.h"
#include "input/line_splitter.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <system_error>

namespace ginsh_sqfree {

class script_reader {
public:
    /// Reads standard input.
    script_reader() = default;
    /// Throws if the file cannot be opened.
    explicit script_reader(const std::string& path)
        : name_(path.rfind(open_file_prefix, 0) == 0 ? "the command line" : path),
          opened_(open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
        if (*opened_ < 0)
            fail();
    }
    ~script_reader() {
        if (opened_)
            close(*opened_);
    }
    script_reader(const script_reader&) = delete;
    script_reader& operator=(const script_reader&) = delete;

    /// The next line in UTF-8, or nothing at the end. Throws if reading or decoding fails.
    std::optional<std::string> read() {
        std::optional<std::string> line;
        while (!(line = lines_.take_line()) && !at_end_ && decoder_.fault().empty()) {
            std::array<char, 8192> block{};
            const ssize_t length =
                ::read(opened_.value_or(STDIN_FILENO), block.data(), block.size());
            if (length >= 0)
                lines_.feed(decoder_.decode({block.data(), static_cast<std::size_t>(length)}));
            else if (errno != EINTR)
                fail();
            at_end_ = length == 0;
            if (at_end_ && decoder_.fault().empty())
                lines_.finish();
        }
        if (!line && decoder_.fault().empty())
            return std::nullopt;
        ++line_number_;
        if (!line)
            throw std::runtime_error(place(line_number_) + decoder_.fault());
        if (line->find('\0') != std::string::npos)
            throw std::runtime_error(place(line_number_) +
                                     "the text has a zero byte, as UTF-16 or UTF-32 "
                                     "without a byte-order mark does; save it as UTF-8");
        return line;
    }

    /// Of the line last read.
    std::size_t line_number() const { return line_number_; }

    /// Starts a message, as in "a.ginsh, line 3: ".
    std::string place(std::size_t line) const {
        return name_ + ", line " + std::to_string(line) + ": ";
    }

private:
    [[noreturn]] void fail() const {
        const int error = errno;
        throw std::system_error(error, std::generic_category(), "cannot read " + name_);
    }

    std::string name_ = "standard input";
    std::optional<int> opened_;
    text_decoder decoder_;
    line_splitter lines_;
    bool at_end_ = false;
    std::size_t line_number_ = 0;
};

} // namespace ginsh_sqfree
