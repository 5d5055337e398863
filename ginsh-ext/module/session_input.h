// All that ginsh reads: the scripts in order, then piped input or the prompt.
#pragma once

#include "input/statements.h"
#include "module/prompt_reader.h"
#include "module/script_reader.h"

#include <cstddef>
#include <cstdio>
#include <optional>
#include <string>
#include <vector>

namespace ginsh_sqfree {

/// Requests for our help are answered on the way.
class session_input {
public:
    explicit session_input(std::vector<std::string> script_paths);

    /// A whole statement, a ! line as one token with its line end, or no tokens at the end of all
    /// input. Throws if a script cannot be read.
    tokens next_statement();

    /// Starts a message about a line of the last statement. At the prompt it is empty.
    std::string place(std::size_t line) const { return script_ ? script_->place(line) : ""; }

    bool reached_prompt() const { return prompt_.has_value(); }

private:
    bool open_next_source();
    std::optional<std::string> next_raw_line();
    bool read_joined_line();

    std::vector<std::string> script_paths_;
    std::FILE* terminal_ = stdin;
    std::size_t opened_count_ = 0;
    std::optional<script_reader> script_;
    bool script_has_ended_ = false;
    std::optional<prompt_reader> prompt_;
    tokens unread_;
    statement_splitter splitter_;
};

} // namespace ginsh_sqfree
