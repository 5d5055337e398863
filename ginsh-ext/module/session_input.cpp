#include "module/session_input.h"

#include "handoff.h"
#include "input/continuation.h"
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
    std::vector<cleaned_line> pieces;
    std::vector<std::size_t> lines;
    while (pieces.empty()) {
        const std::optional<std::string> raw = next_raw_line();
        if (!raw)
            return false;
        if (prompt_ && prompt_->take_interrupt()) {
            splitter_ = {};
            joiner = {};
        }
        lines.push_back(script_ ? script_->line_number() : 0);
        pieces = joiner.next(*raw);
    }
    std::string text;
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (!pieces[i].complaint.empty())
            std::cerr << message_prefix << place(lines[i]) << pieces[i].complaint << '\n';
        append_tokens(unread_, code_of(pieces[i].text), lines[i]);
        text += pieces[i].text + '\n';
    }
    if (answer_help_request(text))
        unread_.clear();
    else if (text[0] == '!')
        unread_.assign(1, {text, 0});
    return true;
}

tokens session_input::next_statement() {
    while (!unread_.empty() || read_joined_line()) {
        if (!unread_.empty() && unread_[0].text.back() == '\n')
            return std::exchange(unread_, {});
        if (!unread_.empty() && splitter_.take(take_first(unread_)))
            return splitter_.release();
    }
    return {};
}

} // namespace ginsh_sqfree
