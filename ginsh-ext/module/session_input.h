// All that ginsh reads: the scripts in order, then piped input or the prompt.
#ifndef GINSH_SQFREE_MODULE_SESSION_INPUT_H
#define GINSH_SQFREE_MODULE_SESSION_INPUT_H

#include "input/continuation.h"
#include "input/grouping.h"
#include "input/nesting.h"
#include "module/line_stream.h"
#include "module/prompt_reader.h"
#include "module/script_reader.h"

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace ginsh_sqfree {

/// While it lives, stdin gives the cleaned lines. Requests for our help are answered on the way.
class session_input {
public:
    explicit session_input(std::vector<std::string> script_paths);

    /// Starts a message about the line that ginsh is reading. Outside scripts it is empty.
    std::string place() const;

    bool reached_prompt() const { return prompt_.has_value(); }

private:
    bool open_next_source();
    std::optional<std::string> next_raw_line();
    std::optional<std::string> next_line();

    std::vector<std::string> script_paths_;
    std::size_t opened_count_ = 0;
    std::optional<script_reader> script_;
    bool script_has_ended_ = false;
    std::optional<prompt_reader> prompt_;
    line_joiner joiner_;
    operand_grouper grouper_;
    nesting_flattener nesting_;
    line_stream stream_;
};

} // namespace ginsh_sqfree

#endif
