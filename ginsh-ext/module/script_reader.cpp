#include "module/script_reader.h"

#include "handoff.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>

namespace ginsh_sqfree {

script_reader::script_reader(const std::string& path)
    : name_(path.rfind(open_file_prefix, 0) == 0 ? "the command line" : path),
      opened_(open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (*opened_ < 0)
        fail();
}

script_reader::~script_reader() {
    if (opened_)
        close(*opened_);
}

std::optional<std::string> script_reader::read() {
    std::optional<std::string> line = decoder_.take_line();
    while (!line && !at_end_) {
        std::array<char, 8192> block{};
        const ssize_t length = ::read(opened_.value_or(STDIN_FILENO), block.data(), block.size());
        if (length > 0) {
            decoder_.feed({block.data(), static_cast<std::size_t>(length)});
        } else if (length == 0) {
            decoder_.finish();
            at_end_ = true;
        } else if (errno != EINTR) {
            fail();
        }
        line = decoder_.take_line();
    }
    line_number_ += line.has_value();
    return line;
}

std::string script_reader::place() const {
    return name_ + ", line " + std::to_string(line_number_);
}

void script_reader::fail() const {
    const int error = errno;
    throw std::system_error(error, std::generic_category(), "cannot read " + name_);
}

} // namespace ginsh_sqfree
