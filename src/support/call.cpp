#include "support/call.h"

#include "support/notes.h"

#include <string>
#include <utility>

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

namespace ginac_sqfree {
namespace {

thread_local const sqfree_monitor::callback* newest_monitor = nullptr;
thread_local Call* current_call = nullptr;
NoteReader note_reader = nullptr;

constexpr std::size_t work_between_reports = 500'000;
constexpr std::size_t reports_between_memory_checks = 32;
constexpr double least_checked_bytes = 1e7;

// Only the AVX2 kernel depends on the rounding mode: it needs round-to-nearest, with no traps.
constexpr unsigned default_float_control = 0x1f80;

unsigned exchange_float_control(unsigned control) {
#ifdef __x86_64__
    const unsigned previous = _mm_getcsr();
    _mm_setcsr(control);
    return previous;
#else
    return control;
#endif
}

} // namespace

sqfree_monitor::sqfree_monitor(callback report)
    : report_(std::move(report)), outer_(newest_monitor) {
    newest_monitor = report_ ? &report_ : nullptr;
}

sqfree_monitor::~sqfree_monitor() {
    newest_monitor = outer_;
}

Call::Call(const char* function)
    : function_(function), monitor_(newest_monitor), outer_(std::exchange(current_call, this)),
      callers_float_control_(exchange_float_control(default_float_control)) {
    try {
        report_or_cancel(sqfree_progress::event::started);
    } catch (...) {
        finish();
        throw;
    }
}

Call::~Call() {
    finish();
}

void Call::finish() noexcept {
    try {
        report(sqfree_progress::event::finished);
    } catch (...) {
        // The call is over: there is nothing left for the callback to stop.
    }
    exchange_float_control(callers_float_control_);
    current_call = outer_;
}

bool Call::report(sqfree_progress::event what) {
    if (monitor_ == nullptr)
        return true;
    // The callback is the caller's code. It runs in the caller's environment, and calls that it
    // makes itself are not reported back to it.
    struct CallersWorld {
        explicit CallersWorld(unsigned& control) : control_(control) {
            exchange_float_control(control_);
        }
        ~CallersWorld() {
            control_ = exchange_float_control(default_float_control);
            newest_monitor = monitor_;
        }
        unsigned& control_;
        const sqfree_monitor::callback* monitor_ = std::exchange(newest_monitor, nullptr);
    } const world(callers_float_control_);
    return (*monitor_)({what, function_, stage_});
}

void Call::report_or_cancel(sqfree_progress::event what) {
    if (!report(what))
        throw sqfree_cancelled(std::string(function_) + "(): cancelled");
}

void checkpoint(std::size_t work) {
    Call* const call = current_call;
    if (call == nullptr || (call->unreported_work_ += work) < work_between_reports)
        return;
    call->unreported_work_ = 0;
    if (++call->reports_ % reports_between_memory_checks == 0)
        call->memory_.check(0);
    call->report_or_cancel(sqfree_progress::event::running);
}

void expect_memory(double bytes) {
    if (bytes >= least_checked_bytes && current_call != nullptr)
        current_call->memory_.check(bytes);
}

void read_notes_with(NoteReader reader) {
    note_reader = reader;
}

void leave_note(const std::string& text) {
    if (note_reader != nullptr && current_call != nullptr &&
        !std::exchange(current_call->has_note_, true))
        note_reader(std::string(current_call->function_) + "(): " + text);
}

void enter_stage(const char* stage) {
    if (current_call != nullptr)
        current_call->stage_ = stage;
}

} // namespace ginac_sqfree
