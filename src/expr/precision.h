// Evaluating at another precision than the caller's.
#pragma once

#include "balls/refine.h"

#include <cln/float.h>
#include <ginac/numeric.h>

namespace ginac_sqfree::expr {

/// The bits that hold the caller's Digits, and two more for a last rounding.
inline long bits_of_digits() {
    return long{GiNaC::Digits} * 3322 / 1000 + 3;
}

/// The number to the caller's Digits.
inline GiNaC::ex float_of(const balls::Enclosure& number) {
    const balls::Bits bits = bits_of_digits();
    return GiNaC::numeric(balls::with_precision(balls::accurate(number, bits).mid(), bits));
}

/// While it lives, GiNaC's floats have so many digits.
class Precision {
public:
    explicit Precision(long digits) { GiNaC::Digits = digits; }
    ~Precision() {
        GiNaC::Digits = callers_digits_;
        cln::default_float_format = callers_format_;
    }
    Precision(const Precision&) = delete;
    Precision& operator=(const Precision&) = delete;

private:
    const long callers_digits_ = GiNaC::Digits;
    const cln::float_format_t callers_format_ = cln::default_float_format;
};

} // namespace ginac_sqfree::expr
