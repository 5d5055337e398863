// From floating-point numbers to the decimal fractions that they stand for.
#pragma once

#include <ginac/ex.h>

#include <utility>

namespace ginac_sqfree::expr {

/// What becomes of a float that is not within a few units in its last place of a short decimal.
enum class Rounded {
    refused,
    shortest ///< The shortest decimal that rounds to it.
};

/// Marks a call that came as text, through ginsh or GiNaC::parser. In such a call no float stems
/// from a double.
struct TypedCall {
    ~TypedCall() { is_running = outer; }

    static inline thread_local bool is_running = false;
    const bool outer = std::exchange(is_running, true);
};

/// f with each float replaced by a decimal fraction.
GiNaC::ex with_exact_decimals(const GiNaC::ex& f, Rounded others);

} // namespace ginac_sqfree::expr
