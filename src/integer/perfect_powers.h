// Taking n-th powers out of a rational number.
#pragma once

#include "integer/integer.h"

#include <map>

namespace ginac_sqfree {

/// outside^n * inside
struct NumberRoot {
    Rational outside;
    Integer inside;
    std::map<Integer, Integer> bases; ///< The size of the inside is their product, by exponent.
};

/// Splits the value. The outside takes what trial division and a test for a perfect power show, and
/// for an odd n the sign. For a value other than 0, and n >= 1.
NumberRoot take_out_powers(const Rational& value, const Integer& n);

} // namespace ginac_sqfree
