#include "module/session_input.h"

#include "handoff.h"
#include "input/clean_line.h"
#include "module/help.h"

#include <unistd.h>

#include <iostream>
#include <utility>

namespace ginsh_sqfree {

session_input::session_input(std::vector<std::string> script_paths)
    : script_paths_(std::move(script_paths)) {}

bool session_input::open_next_source() {
    script_.reset();
    script_has_ended_ = false;
    const std::size_t index = opened_count_++;
    if (index > script_paths_.size())
        return false;
    if (index < script_paths_.size())
        script_.emplace(script_paths_[index]);
    else if (isatty(STDIN_FILENO) != 0)
        prompt_.emplace(terminal_);
    else
        script_.emplace();
    return true;
}

std::optional<std::string> session_input::next_raw_line() {
    if (!prompt_ && (!script_ || script_has_ended_) && !open_next_source())
        return std::nullopt;
    if (prompt_)
        return prompt_->read();
    std::optional<std::string> line = script_->read();
    script_has_ended_ = !line;
    // The last statement needs no semicolon; ginsh ignores a second one.
    return std::move(line).value_or(";");
}

/// Queues the tokens of the next line and its continuations. Returns false at the end of all input.
bool session_input::read_joined_line() {
    line_joiner joiner;
    std::optional<cleaned_line> line;
    std::size_t first = 0;
    while (!line) {
        const std::optional<std::string> raw = next_raw_line();
        if (!raw)
            return false;
        if (prompt_ && prompt_->take_interrupt()) {
            splitter_ = {};
            joiner = {};
        }
        if (script_ && first == 0)
            first = script_->line_number();
        line = joiner.next(*raw);
    }
    if (!line->complaint.empty())
        std::cerr << message_prefix << place(first + line->breaks_before_complaint)
                  << line->complaint << '\n';
    if (line->verbatim[0] == '!')
        unread_.push_back({line->verbatim + '\n', first});
    else if (!answer_help_request(line->code))
        append_tokens(unread_, line->code, first, line->breaks);
    return true;
}

tokens session_input::next_statement() {
    do {
        while (unread_.empty())
            if (!read_joined_line())
                return {};
        if (unread_[0].text.back() == '\n')
            return std::exchange(unread_, {});
    } while (!splitter_.take(take_first(unread_)));
    return splitter_.release();
}

} // namespace ginsh_sqfree
