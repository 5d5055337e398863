// Each function takes its value at the midpoint from CLN, and bounds its change over the ball by
// the radius times its steepest slope there.
#include "balls/real_ball.h"

#include "support/call.h"
#include "support/limits.h"

#include <utility>

namespace ginac_sqfree::balls {
namespace {

/// CLN's elementary functions run with so many bits more than are trusted.
constexpr Bits guard_bits = 64;

Magnitude unit_roundoff(Bits bits) {
    return {1 - approx(bits)};
}

/// The midpoint as an argument for one of CLN's series, and its distance from any point of the
/// ball. That includes CLN's error in reducing it. A tiny one is 0, since CLN would write it out.
std::pair<cln::cl_F, Magnitude> series_argument(const RealBall& x) {
    checkpoint(static_cast<std::size_t>(x.bits) * 200);
    const bool is_tiny = x.log_mid < -approx(x.bits);
    return {
        cln::cl_float(is_tiny ? cln::cl_R(0) : cln::cl_R(x.mid), format_of(x.bits + guard_bits)),
        x.radius + (x.mid_size() + Magnitude{1}) * unit_roundoff(x.bits)};
}

/// For sin, sinh and atan, which differ from x by less than |x|^3 near 0. Taking x for them there
/// keeps their relative error small, and an exact zero exact.
bool is_near_zero(const RealBall& x) {
    return 2 * x.size().log2 < -approx(x.bits);
}

RealBall with_cubic_error(const RealBall& x) {
    return {x.mid, x.bits, x.radius + x.size() * x.size() * x.size()};
}

} // namespace

double log_size(const cln::cl_R& x) {
    if (cln::zerop(x))
        return -HUGE_VAL;
    const cln::cl_F value = cln::cl_float(x, format_of(0));
    const auto exponent = cln::float_exponent(value);
    return approx(exponent) +
           std::log2(std::abs(cln::double_approx(cln::scale_float(value, -exponent))));
}

RealBall::RealBall(const cln::cl_R& x, Bits precision, Magnitude error)
    : mid(cln::cl_float(x, format_of(precision))), log_mid(log_size(mid)), radius(error),
      bits(precision) {
    if (cln::zerop(mid))
        return;
    const Magnitude own_size = mid_size();
    // This covers the rounding of the operation that gave x, too.
    radius = radius + own_size * unit_roundoff(bits - 1);
    if (radius.log2 > own_size.log2) { // Such a midpoint means nothing, and might overflow later.
        radius = radius + own_size;
        mid = cln::cl_float(0, format_of(bits));
        log_mid = -HUGE_VAL;
    } else {
        limits::float_exponent.check(std::abs(own_size.log2));
    }
}

Magnitude RealBall::inverse_size() const {
    return may_be_zero() ? Magnitude::infinite() : Magnitude::above(1 - log_mid);
}

RealBall operator-(RealBall x) {
    x.mid = -x.mid;
    return x;
}

RealBall operator+(const RealBall& x, const RealBall& y) {
    const Bits bits = std::min(x.bits, y.bits);
    if (std::max(x.bits, y.bits) > bits) // CLN may round the longer float first.
        return RealBall(x.mid, bits, x.radius) + RealBall(y.mid, bits, y.radius);
    return {x.mid + y.mid, bits, x.radius + y.radius};
}

RealBall operator-(const RealBall& x, const RealBall& y) {
    return x + -y;
}

RealBall operator*(const RealBall& x, const RealBall& y) {
    checkpoint(static_cast<std::size_t>(x.bits));
    return {x.mid * y.mid, std::min(x.bits, y.bits), x.size() * y.radius + x.radius * y.mid_size()};
}

RealBall operator/(const RealBall& x, const RealBall& y) {
    if (y.may_be_zero())
        return {0, y.bits, Magnitude::infinite()};
    return x * RealBall(cln::recip(y.mid), y.bits, y.radius * y.inverse_size() * y.inverse_size());
}

RealBall half(const RealBall& x) {
    return {cln::scale_float(x.mid, -1), x.bits, x.radius * Magnitude{-1}};
}

RealBall pi(Bits bits) {
    return {cln::pi(format_of(bits + guard_bits)), bits};
}

RealBall sqrt(const RealBall& x) {
    if (!x.is_positive())
        return {0, x.bits, Magnitude::above(x.size().log2 / 2)};
    return {cln::sqrt(x.mid), x.bits, x.radius * Magnitude::above(x.inverse_size().log2 / 2 - 1)};
}

RealBall exp(const RealBall& x) {
    if (x.size().log2 > 0 && !x.may_be_zero())
        limits::float_exponent.check(std::exp2(x.log_mid - 1));
    const auto [mid, distance] = series_argument(x);
    if (distance.log2 > 0)
        return {0, x.bits, Magnitude::infinite()};
    // e^d - 1 < 2 d for a distance d up to 1.
    const RealBall value(cln::exp(mid), x.bits);
    return {value.mid, x.bits, value.radius + value.size() * distance * Magnitude{1}};
}

RealBall log(const RealBall& x) {
    if (x.may_be_zero())
        return {0, x.bits, Magnitude::infinite()};
    checkpoint(static_cast<std::size_t>(x.bits) * 200);
    return {cln::ln(cln::cl_float(cln::abs(x.mid), format_of(x.bits + guard_bits))), x.bits,
            x.radius * x.inverse_size() + unit_roundoff(x.bits)};
}

RealBall sin(const RealBall& x) {
    if (is_near_zero(x))
        return with_cubic_error(x);
    const auto [mid, distance] = series_argument(x);
    return distance.log2 > 0 ? RealBall(0, x.bits, {0}) : RealBall(cln::sin(mid), x.bits, distance);
}

RealBall cos(const RealBall& x) {
    const auto [mid, distance] = series_argument(x);
    return distance.log2 > 0 ? RealBall(0, x.bits, {0}) : RealBall(cln::cos(mid), x.bits, distance);
}

RealBall sinh(const RealBall& x) {
    return is_near_zero(x) ? with_cubic_error(x) : half(exp(x) - exp(-x));
}

RealBall cosh(const RealBall& x) {
    return half(exp(x) + exp(-x));
}

RealBall atan(const RealBall& x) {
    if (is_near_zero(x))
        return with_cubic_error(x);
    const auto [mid, distance] = series_argument(x);
    return {cln::atan(mid), x.bits, distance};
}

} // namespace ginac_sqfree::balls
