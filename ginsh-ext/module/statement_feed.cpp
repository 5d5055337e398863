#include "module/statement_feed.h"

#include "handoff.h"
#include "input/assignments.h"
#include "input/grouping.h"
#include "input/nesting.h"

#include <ginac/ginac.h>

#include <iostream>
#include <stdexcept>

namespace ginsh_sqfree {

statement_feed::statement_feed(std::vector<std::string> script_paths)
    : input_(std::move(script_paths)), errors_([this] {
          return reached_prompt() ? "" : std::string(message_prefix) + input_.place(line_);
      }),
      stream_([this] { return next_line(); }) {}

/// Returns false at the end of all input.
bool statement_feed::start_statement() {
    while (unsent_.empty()) {
        tokens statement = input_.next_statement();
        if (statement.empty())
            return false;
        line_ = statement[0].line;
        try {
            unsent_ = defer_assignments(flatten_nesting(group_operands(std::move(statement))));
        } catch (const std::length_error& error) {
            std::cerr << message_prefix << input_.place(line_) << error.what() << '\n';
        }
    }
    errors_.take_new_error(); // Complaints about the input so far are no failure of this statement.
    digits_before_ = GiNaC::Digits;
    return true;
}

std::optional<std::string> statement_feed::next_line() try {
    errors_.mute(false);
    if (errors_.take_new_error()) {
        unsent_.assign(1, {std::string(parser_reset), line_});
        // Its assignment cannot wait for the end, since it sets the precision of what follows.
        GiNaC::Digits = digits_before_;
    }
    if (unsent_.empty() && !start_statement())
        return std::nullopt;
    token next = take_first(unsent_);
    line_ = next.line;
    errors_.mute(next.text == parser_reset);
    // The blanks matter: ginsh reads ! and # differently at a line's start, a backslash at its end.
    return next.text.back() == '\n' ? std::move(next.text) : ' ' + next.text + ' ';
} catch (const std::exception& error) {
    // What follows may rest on what was lost, so the input ends here.
    std::cerr << message_prefix << error.what() << '\n';
    return std::nullopt;
}

} // namespace ginsh_sqfree
