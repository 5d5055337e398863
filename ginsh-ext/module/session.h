// The module's state inside one ginsh process.
#ifndef GINSH_SQFREE_MODULE_SESSION_H
#define GINSH_SQFREE_MODULE_SESSION_H

#include "module/call_watch.h"
#include "module/error_watch.h"
#include "module/prompt_reader.h"
#include "module/script_reader.h"

#include <ginac-sqfree/progress.h>

#include <cstdio>
#include <optional>
#include <string>
#include <vector>

namespace ginsh_sqfree {

class session {
public:
    /// The paths are ginsh's arguments.
    explicit session(std::vector<std::string> script_paths);

    /// Serves a read of standard input or of a script. Returns nothing for any other stream.
    std::optional<std::size_t> read_script(std::FILE* stream, char* buffer, std::size_t capacity);

    std::optional<std::string> read_at_prompt(prompt_reader::readline_function real_readline,
                                              const char* prompt);

    /// Flushes the results, and tells whether the exit status must show an error.
    bool finish_with_failure();

private:
    std::optional<std::string> script_name(std::FILE* stream) const;

    std::vector<std::string> script_paths_;
    error_watch errors_;
    call_watch calls_;
    ginac_sqfree::sqfree_monitor monitor_;
    std::FILE* script_stream_ = nullptr;
    std::optional<script_reader> script_;
    std::optional<prompt_reader> prompt_;
};

} // namespace ginsh_sqfree

#endif
