// The normal forms of the arguments of functions, kept for the length of one call of normal.
//
// The drop-in normalises the arguments of an input's functions and roots before it can tell whether
// to answer. If it then passes the input on, GiNaC normalises them again, and so on each level of
// nested functions. Without this memo that would double the time with each level.
#pragma once

#include "expr/access.h"

#include <ginac/ginac.h>

#include <exception>
#include <functional>
#include <unordered_map>

namespace ginac_sqfree::dropin {

/// Each call of normal, numer or denom creates one on the stack. Nested calls use the table of the
/// outermost, which is dropped when that call returns.
class NormalMemo {
public:
    NormalMemo() : outermost_(current_ != nullptr ? current_ : current_ = this) {}
    ~NormalMemo() {
        if (outermost_ == this)
            current_ = nullptr;
    }
    NormalMemo(const NormalMemo&) = delete;
    NormalMemo& operator=(const NormalMemo&) = delete;

    /// Calls `compute` the first time that it sees the object f. Later it returns the same result,
    /// or throws the same exception.
    GiNaC::ex normal(const GiNaC::ex& f, const std::function<GiNaC::ex()>& compute) {
        if (outermost_ == this)
            return compute();
        const auto [known, is_new] = outermost_->outcomes_.try_emplace(&expr::object_of(f));
        Outcome& outcome = known->second;
        if (is_new) {
            outcome.input = f;
            try {
                outcome.result = compute();
            } catch (...) {
                outcome.error = std::current_exception();
            }
        }
        if (outcome.error)
            std::rethrow_exception(outcome.error);
        return outcome.result;
    }

private:
    struct Outcome {
        GiNaC::ex input; ///< Kept alive, so that its address is not used again.
        GiNaC::ex result;
        std::exception_ptr error;
    };

    static inline thread_local NormalMemo* current_ = nullptr;
    NormalMemo* outermost_;
    /// Keyed by address: GiNaC takes 0.5*x and x/2 for equal, but their normal forms differ.
    std::unordered_map<const GiNaC::basic*, Outcome> outcomes_;
};

} // namespace ginac_sqfree::dropin
