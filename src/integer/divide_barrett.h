// Dividing many integers by one. CLN's own division is quadratic up to about 100,000 bits.
#pragma once

#include "integer/integer.h"

#include <optional>

namespace ginac_sqfree {

class Divisor {
public:
    /// For a positive value.
    explicit Divisor(const Integer& value) : value_(value), bits_(bit_size(value)) {}

    const Integer& value() const { return value_; }
    /// x less a multiple of the divisor: smaller than that in size, and of either sign.
    Integer reduce(const Integer& x) const;
    /// The remainder of least size.
    Integer least_remainder(const Integer& x) const;
    /// x / divisor, if that is an integer.
    std::optional<Integer> exact_quotient(const Integer& x) const;

private:
    bool leaves_long_quotient(const Integer& x) const;
    /// Takes multiples of the divisor off x until the quotient is short, and adds them up.
    Integer shorten(Integer x, Integer* quotient) const;

    Integer value_;
    std::size_t bits_;
    mutable std::size_t precision_ = 0; ///< The bits of the reciprocal: at most bits_.
    mutable Integer reciprocal_;        ///< About 2^(bits_ + precision_) / value.
};

} // namespace ginac_sqfree
