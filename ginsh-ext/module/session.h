// The module's state inside one ginsh process.
#ifndef GINSH_SQFREE_MODULE_SESSION_H
#define GINSH_SQFREE_MODULE_SESSION_H

#include "module/call_watch.h"
#include "module/statement_feed.h"

#include <ginac-sqfree/notes.h>
#include <ginac-sqfree/progress.h>

#include <string>
#include <vector>

namespace ginsh_sqfree {

class session {
public:
    explicit session(std::vector<std::string> script_paths);

    /// Flushes the results, and tells whether the exit status must show an error.
    bool finish_with_failure();

private:
    statement_feed feed_;
    call_watch calls_;
    ginac_sqfree::sqfree_monitor monitor_;
    ginac_sqfree::sqfree_notes notes_;
};

} // namespace ginsh_sqfree

#endif
