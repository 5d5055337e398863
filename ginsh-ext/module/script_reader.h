// Reads the lines of one script file, or of piped input.
#pragma once

#include "input/encoding.h"
#include "input/line_splitter.h"

#include <cstddef>
#include <optional>
#include <string>

namespace ginsh_sqfree {

class script_reader {
public:
    /// Reads standard input.
    script_reader() = default;
    /// Throws if the file cannot be opened.
    explicit script_reader(const std::string& path);
    ~script_reader();
    script_reader(const script_reader&) = delete;
    script_reader& operator=(const script_reader&) = delete;

    /// The next line in UTF-8, or nothing at the end. Throws if reading or decoding fails.
    std::optional<std::string> read();

    /// Of the line last read.
    std::size_t line_number() const { return line_number_; }

    /// Starts a message, as in "a.ginsh, line 3: ".
    std::string place(std::size_t line) const;

private:
    [[noreturn]] void fail() const;

    std::string name_ = "standard input";
    std::optional<int> opened_;
    text_decoder decoder_;
    line_splitter lines_;
    bool at_end_ = false;
    std::size_t line_number_ = 0;
};

} // namespace ginsh_sqfree
