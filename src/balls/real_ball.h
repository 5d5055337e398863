// Real balls: a float with a bound on its error, as in Johansson's Arb.
//
// For all x in the ball X and y in Y, the ball X op Y contains x op y. Where there may be
// no value, as for a divisor that contains 0, the result has an infinite radius.
#pragma once

#include "balls/magnitude.h"
#include "integer/integer.h"

#include <cln/float.h>
#include <cln/real.h>

namespace ginac_sqfree::balls {

/// A precision: the bits of a float's mantissa.
using Bits = long;

/// At least 64 bits, so that CLN uses its long floats, which have the widest range.
inline cln::float_format_t format_of(Bits bits) {
    return static_cast<cln::float_format_t>(std::max<Bits>(bits, 64));
}

/// log2 |x|, as a double. It is minus infinity for 0.
double log_size(const cln::cl_R& x);

struct RealBall {
    /// The ball around x, widened by the error of rounding x to so many bits.
    RealBall(const cln::cl_R& x, Bits precision, Magnitude error = {});

    /// Upper bounds on the size of the midpoint, and on that of any point.
    Magnitude mid_size() const { return Magnitude::above(log_mid); }
    Magnitude size() const { return mid_size() + radius; }
    /// An upper bound on the reciprocal of any point's size.
    Magnitude inverse_size() const;

    bool is_exact_zero() const { return cln::zerop(mid) && radius.is_zero(); }
    /// True if the radius is about half the midpoint's size or more. Otherwise every point has the
    /// midpoint's sign and at least half its size.
    bool may_be_zero() const { return radius.log2 >= -Magnitude::above(1 - log_mid).log2; }
    bool is_positive() const { return cln::plusp(mid) && !may_be_zero(); }
    bool is_negative() const { return cln::minusp(mid) && !may_be_zero(); }

    cln::cl_F mid;
    double log_mid; ///< Its log_size.
    Magnitude radius;
    Bits bits; ///< The working precision. An operation takes the lower of its operands'.
};

RealBall operator-(RealBall x);
RealBall operator+(const RealBall& x, const RealBall& y);
RealBall operator-(const RealBall& x, const RealBall& y);
RealBall operator*(const RealBall& x, const RealBall& y);
RealBall operator/(const RealBall& x, const RealBall& y);
RealBall half(const RealBall& x);

RealBall pi(Bits bits);
/// For an x whose true value is known not to be negative.
RealBall sqrt(const RealBall& x);
RealBall exp(const RealBall& x);
/// The logarithm of |x|.
RealBall log(const RealBall& x);
RealBall sin(const RealBall& x);
RealBall cos(const RealBall& x);
RealBall sinh(const RealBall& x);
RealBall cosh(const RealBall& x);
/// The bound is sharp only for |x| up to 1.
RealBall atan(const RealBall& x);

} // namespace ginac_sqfree::balls
