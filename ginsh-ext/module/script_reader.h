// Serves one script file, or piped input, to ginsh.
#ifndef GINSH_SQFREE_MODULE_SCRIPT_READER_H
#define GINSH_SQFREE_MODULE_SCRIPT_READER_H

#include "input/line_decoder.h"
#include "input/nesting.h"

#include <optional>
#include <string>

namespace ginsh_sqfree {

class script_reader {
public:
    /// The name is for messages.
    script_reader(int file, std::string name);

    /// Copies cleaned text to the buffer and returns its length, 0 at the end. It gives one line
    /// at most, so that help and complaints appear between the results of the lines around them.
    std::size_t read(char* buffer, std::size_t capacity);

private:
    std::optional<std::string> next_raw_line();
    bool load_line();

    int file_;
    std::string name_;
    line_decoder decoder_;
    nesting_flattener nesting_;
    bool at_end_ = false;
    std::size_t line_number_ = 0;
    std::string line_;
    std::size_t served_ = 0;
};

} // namespace ginsh_sqfree

#endif
