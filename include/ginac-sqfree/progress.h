// Watching and cancelling long calls.
#ifndef GINAC_SQFREE_PROGRESS_H
#define GINAC_SQFREE_PROGRESS_H

#include <ginac-sqfree/export.h>

#include <functional>
#include <stdexcept>

namespace ginac_sqfree {

struct sqfree_progress {
    enum class event {
        started, ///< Once, before any work.
        running, ///< Every few milliseconds of work, or more often.
        finished ///< Once for each started, also after an error. The answer to it is ignored.
    };
    event what;
    const char* function; ///< The called function, such as "sqfree_gs".
    const char* stage;    ///< A few words for people; the wording may change.
};

/// Thrown by a call that its monitor cancelled. Later calls are not affected.
class GINAC_SQFREE_API sqfree_cancelled : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// While it lives, every call on this thread reports to the callback, also calls made through
/// GiNaC::parser. The callback returns true to go on and false to cancel.
/// Monitors nest: the newest one alone is asked. Destroy them in reverse order of construction.
class GINAC_SQFREE_API sqfree_monitor {
public:
    using callback = std::function<bool(const sqfree_progress&)>;

    explicit sqfree_monitor(callback report);
    ~sqfree_monitor();
    sqfree_monitor(const sqfree_monitor&) = delete;
    sqfree_monitor& operator=(const sqfree_monitor&) = delete;
    sqfree_monitor(sqfree_monitor&&) = delete;
    sqfree_monitor& operator=(sqfree_monitor&&) = delete;

private:
    callback report_;
    const callback* outer_;
};

} // namespace ginac_sqfree

#endif
