// Finds where ginsh's statements end.
#pragma once

#include "input/tokens.h"

#include <utility>

namespace ginsh_sqfree {

class statement_splitter {
public:
    /// Returns whether the token ends a statement, which must then be released. ?topic, time(...)
    /// and a command such as quit need no semicolon.
    bool take(token next) {
        const token& last = open_.emplace_back(std::move(next));
        depth_ += last.is_one_of("(") - last.is_one_of(")");
        return last.is_one_of(";:") || open_[0].is_command() ||
               (open_[0].text == "time" && last.is_one_of(")") && depth_ == 0) ||
               (open_[0].text == "?" && open_.size() == 2 && (last.is_name() || last.text == "?"));
    }

    tokens release() { return std::exchange(*this, {}).open_; }

private:
    tokens open_;
    std::ptrdiff_t depth_ = 0;
};

} // namespace ginsh_sqfree
