// The state of one public call: its monitor, stage, memory and floating-point environment.
#pragma once

#include "support/memory_guard.h"

#include <cln/float.h>
#include <ginac-sqfree/progress.h>

#include <cstddef>
#include <optional>
#include <string>

namespace ginac_sqfree {

/// Lives as long as a public call. Reports its start and end to the monitor.
class Call {
public:
    explicit Call(const char* function);
    ~Call();
    Call(const Call&) = delete;
    Call& operator=(const Call&) = delete;

    /// Hands the call's note, if it has one, to the caller's sqfree_notes.
    void deliver_note();

private:
    friend void checkpoint(std::size_t work);
    friend void leave_note(const std::string& text);
    friend void expect_memory(double bytes);
    friend void enter_stage(const char* stage);

    bool report(sqfree_progress::event what);
    void report_or_cancel(sqfree_progress::event what);
    void finish() noexcept;

    const char* function_;
    std::string note_;
    const char* stage_ = "reading the input";
    const sqfree_monitor::callback* monitor_;
    Call* outer_;
    std::size_t unreported_work_ = 0;
    std::size_t reports_ = 0;
    MemoryGuard memory_;
    unsigned callers_float_control_;
    std::optional<cln::float_format_t> callers_format_; ///< If the call has widened it.
};

/// Accounts for about `work` nanoseconds, and asks the monitor whether to go on when it is due.
/// Throws sqfree_cancelled if not, and MemoryError if the call has used up its memory.
void checkpoint(std::size_t work);

/// Throws MemoryError unless the call has room for a step that takes so many bytes at once.
void expect_memory(double bytes);

/// Whether a sqfree_notes is there to receive one.
bool is_note_wanted();

/// Remarks that the result may not be what was meant. Only a call's first note is kept.
void leave_note(const std::string& text);

/// Names what the call does next, for the monitor.
void enter_stage(const char* stage);

} // namespace ginac_sqfree
