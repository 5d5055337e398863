#include "module/script_reader.h"

#include "handoff.h"
#include "input/clean_line.h"
#include "module/help.h"

#include <unistd.h>

#include <array>
#include <cerrno>
#include <iostream>
#include <system_error>
#include <utility>

namespace ginsh_sqfree {

script_reader::script_reader(int file, std::string name) : file_(file), name_(std::move(name)) {}

std::optional<std::string> script_reader::next_raw_line() {
    std::optional<std::string> line = decoder_.take_line();
    while (!line && !at_end_) {
        std::array<char, 8192> block{};
        const ssize_t length = ::read(file_, block.data(), block.size());
        if (length > 0) {
            decoder_.feed({block.data(), static_cast<std::size_t>(length)});
        } else if (length == 0) {
            decoder_.finish();
            at_end_ = true;
        } else if (errno != EINTR) {
            throw std::system_error(errno, std::generic_category());
        }
        line = decoder_.take_line();
    }
    return line;
}

bool script_reader::load_line() {
    const std::optional<std::string> raw = next_raw_line();
    if (!raw)
        return false;
    ++line_number_;
    cleaned_line line = nesting_.flatten(clean_line(*raw));
    if (!line.complaint.empty())
        std::cerr << message_prefix << name_ << ", line " << line_number_ << ": " << line.complaint
                  << '\n';
    line_ = answer_help_request(line.text) ? "" : std::move(line.text);
    line_ += '\n';
    served_ = 0;
    return true;
}

std::size_t script_reader::read(char* buffer, std::size_t capacity) {
    try {
        if (served_ == line_.size() && !load_line())
            return 0;
    } catch (const std::exception& error) {
        // ginsh would catch it and ask again, for ever.
        std::cerr << message_prefix << "cannot read " << name_ << ": " << error.what() << '\n';
        return 0;
    }
    const std::size_t length = line_.copy(buffer, capacity, served_);
    served_ += length;
    return length;
}

} // namespace ginsh_sqfree
