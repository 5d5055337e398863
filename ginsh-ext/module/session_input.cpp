#include "module/session_input.h"

#include "handoff.h"
#include "input/clean_line.h"
#include "module/help.h"

#include <unistd.h>

#include <exception>
#include <iostream>
#include <utility>

namespace ginsh_sqfree {

session_input::session_input(std::vector<std::string> script_paths)
    : script_paths_(std::move(script_paths)), stream_([this] { return next_line(); }) {}

std::string session_input::place() const {
    return script_ ? script_->place() + ": " : "";
}

bool session_input::open_next_source() {
    script_.reset();
    script_has_ended_ = false;
    const std::size_t index = opened_count_++;
    if (index > script_paths_.size())
        return false;
    if (index < script_paths_.size())
        script_.emplace(script_paths_[index]);
    else if (isatty(STDIN_FILENO) != 0)
        prompt_.emplace(stream_.replaced());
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

std::optional<std::string> session_input::next_line() try {
    const std::optional<std::string> raw = next_raw_line();
    if (!raw)
        return std::nullopt;
    cleaned_line line = joiner_.next(*raw);
    if (answer_help_request(line.text))
        return "";
    line.text = grouper_.group(line.text);
    line = nesting_.flatten(std::move(line));
    if (!line.complaint.empty())
        std::cerr << message_prefix << place() << line.complaint << '\n';
    return std::move(line.text);
} catch (const std::exception& error) {
    // What follows may rest on what was lost, so the input ends here.
    std::cerr << message_prefix << error.what() << '\n';
    return std::nullopt;
}

} // namespace ginsh_sqfree
