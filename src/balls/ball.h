// Complex balls, as a real ball for each part. Branches are GiNaC's.
//
// If an operation takes real or purely imaginary numbers to an axis, the other part of its result
// is exactly 0, so a value on a branch cut stays on it. A part that only cancels is not exactly 0.
#pragma once

#include "balls/real_ball.h"

#include <cln/complex.h>

#include <functional>

namespace ginac_sqfree::balls {

/// Converts both parts of z to long floats of at least so many bits. An exact 0 stays exact.
cln::cl_N with_precision(const cln::cl_N& z, Bits bits);

struct Ball {
    Ball(RealBall real, RealBall imaginary) : re(std::move(real)), im(std::move(imaginary)) {}
    explicit Ball(const RealBall& real) : Ball(real, {0, real.bits}) {}
    Ball(const cln::cl_N& z, Bits bits, Magnitude error = {})
        : re(cln::realpart(z), bits, error), im(cln::imagpart(z), bits, error) {}

    /// The midpoint, with an exact 0 for a part that may be zero.
    cln::cl_N mid() const;
    /// A bound on the distance from mid() to any point of the ball.
    Magnitude radius() const;
    /// A bound on the absolute value of any point.
    Magnitude size() const { return re.size() + im.size(); }
    Bits bits() const { return re.bits; }

    bool is_finite() const { return size().log2 < HUGE_VAL; }
    bool is_real() const { return im.is_exact_zero(); }
    bool may_be_zero() const { return re.may_be_zero() && im.may_be_zero(); }
    /// Whether mid() has a relative error below 2^-accuracy.
    bool is_accurate_to(Bits accuracy) const;
    /// Whether it has points on both sides of the negative axis.
    bool straddles_cut() const { return re.is_negative() && im.may_be_zero() && !is_real(); }

    RealBall re;
    RealBall im;
};

/// A number that can be refined: call it with a precision to get a ball around it.
using Enclosure = std::function<Ball(Bits)>;

Ball operator-(const Ball& z);
Ball operator+(const Ball& z, const Ball& w);
Ball operator-(const Ball& z, const Ball& w);
Ball operator*(const Ball& z, const Ball& w);
Ball operator/(const Ball& z, const Ball& w);
Ball conjugate(const Ball& z);
Ball abs(const Ball& z);

Ball pow(const Ball& z, const Rational& exponent);
Ball sqrt(const Ball& z);
Ball exp(const Ball& z);
Ball log(const Ball& z);

Ball sin(const Ball& z);
Ball cos(const Ball& z);
Ball tan(const Ball& z);
Ball sinh(const Ball& z);
Ball cosh(const Ball& z);
Ball tanh(const Ball& z);

Ball asin(const Ball& z);
Ball acos(const Ball& z);
Ball atan(const Ball& z);
Ball asinh(const Ball& z);
Ball acosh(const Ball& z);
Ball atanh(const Ball& z);

} // namespace ginac_sqfree::balls
