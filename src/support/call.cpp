#include "support/call.h"

#include <ginac-sqfree/notes.h>

#include <string>
#include <utility>

#ifdef __x86_64__
#include <xmmintrin.h>
#endif

namespace ginac_sqfree {
namespace {

thread_local const sqfree_monitor::callback* newest_monitor = nullptr;
thread_local Call* current_call = nullptr;
thread_local const sqfree_notes::callback* newest_notes = nullptr;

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

/// While it lives, a callback runs as the caller's own code: in the caller's floating-point
/// environment, and with no report back to it on calls that it makes itself.
class CallersWorld {
public:
    explicit CallersWorld(unsigned& float_control) : float_control_(float_control) {
        exchange_float_control(float_control_);
    }
    ~CallersWorld() {
        float_control_ = exchange_float_control(default_float_control);
        newest_monitor = monitor_;
        newest_notes = notes_;
    }
    CallersWorld(const CallersWorld&) = delete;
    CallersWorld& operator=(const CallersWorld&) = delete;

private:
    unsigned& float_control_;
    const sqfree_monitor::callback* monitor_ = std::exchange(newest_monitor, nullptr);
    const sqfree_notes::callback* notes_ = std::exchange(newest_notes, nullptr);
};

} // namespace

sqfree_notes::sqfree_notes(callback receive) : receive_(std::move(receive)), outer_(newest_notes) {
    newest_notes = receive_ ? &receive_ : nullptr;
}

sqfree_notes::~sqfree_notes() {
    newest_notes = outer_;
}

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
    // GiNaC takes a float of each root that it builds. Below 17 digits that could overflow.
    if (cln::default_float_format < cln::float_format_lfloat_min)
        callers_format_ = std::exchange(cln::default_float_format, cln::float_format_lfloat_min);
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
    if (callers_format_)
        cln::default_float_format = *callers_format_;
    current_call = outer_;
}

bool Call::report(sqfree_progress::event what) {
    if (monitor_ == nullptr)
        return true;
    const CallersWorld world(callers_float_control_);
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

bool is_note_wanted() {
    return newest_notes != nullptr;
}

void leave_note(const std::string& text) {
    if (current_call != nullptr && current_call->note_.empty())
        current_call->note_ = text;
}

void Call::deliver_note() {
    const sqfree_notes::callback* const receive = note_.empty() ? nullptr : newest_notes;
    if (receive == nullptr)
        return;
    const CallersWorld world(callers_float_control_);
    (*receive)(std::string(function_) + "(): " + note_);
}

void enter_stage(const char* stage) {
    if (current_call != nullptr)
        current_call->stage_ = stage;
}

} // namespace ginac_sqfree
