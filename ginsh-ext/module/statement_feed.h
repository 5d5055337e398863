// After an error, ginsh would read the rest of the statement as a new one. It therefore gets one
// token on each line, and no more of a statement once that has failed.
#ifndef GINSH_SQFREE_MODULE_STATEMENT_FEED_H
#define GINSH_SQFREE_MODULE_STATEMENT_FEED_H

#include "module/error_watch.h"
#include "module/line_stream.h"
#include "module/session_input.h"

namespace ginsh_sqfree {

/// While it lives, stdin gives the rewritten statements.
class statement_feed {
public:
    explicit statement_feed(std::vector<std::string> script_paths);

    const error_watch& errors() const { return errors_; }
    bool reached_prompt() const { return input_.reached_prompt(); }

private:
    bool start_statement();
    std::optional<std::string> next_line();

    session_input input_; ///< Comes before the stream, since it keeps the original stdin.
    tokens unsent_;
    std::size_t line_ = 0;
    long digits_before_ = 0;
    error_watch errors_;
    line_stream stream_;
};

} // namespace ginsh_sqfree

#endif
