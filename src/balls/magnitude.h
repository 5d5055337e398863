// Upper bounds on sizes and errors, over a far wider range than doubles have.
#pragma once

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::balls {

/// A number from 0 to infinity, held as its logarithm to base 2. Every operation rounds up.
struct Magnitude {
    static Magnitude infinite() { return {HUGE_VAL}; }
    /// An upper bound on 2^log2, with a margin for the rounding in the computation of log2.
    static Magnitude above(double log2) {
        return {std::isfinite(log2) ? log2 + 0x1p-30 + 0x1p-49 * std::abs(log2) : log2};
    }

    bool operator<(Magnitude other) const { return log2 < other.log2; }
    bool is_zero() const { return log2 == -HUGE_VAL; }

    double log2 = -HUGE_VAL;
};

inline Magnitude operator+(Magnitude a, Magnitude b) {
    const auto [low, high] = std::minmax(a.log2, b.log2);
    return low == -HUGE_VAL || high == HUGE_VAL
               ? Magnitude{high}
               : Magnitude::above(high + std::log2(1 + std::exp2(low - high)));
}

/// Zero times infinity is zero: an infinite bound stands for some unknown finite number.
inline Magnitude operator*(Magnitude a, Magnitude b) {
    return a.is_zero() || b.is_zero() ? Magnitude{} : Magnitude::above(a.log2 + b.log2);
}

} // namespace ginac_sqfree::balls
