#include "module/script_reader.h"

#include "handoff.h"

#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <stdexcept>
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
    std::optional<std::string> line;
    while (!(line = lines_.take_line()) && !at_end_ && decoder_.fault().empty()) {
        std::array<char, 8192> block{};
        const ssize_t length = ::read(opened_.value_or(STDIN_FILENO), block.data(), block.size());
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

std::string script_reader::place(std::size_t line) const {
    return name_ + ", line " + std::to_string(line) + ": ";
}

void script_reader::fail() const {
    const int error = errno;
    throw std::system_error(error, std::generic_category(), "cannot read " + name_);
}

} // namespace ginsh_sqfree
