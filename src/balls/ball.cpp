// The formulas for the inverse functions are Common Lisp's, which CLN and GiNaC follow too.
#include "balls/ball.h"

namespace ginac_sqfree::balls {
namespace {

Ball times_i(const Ball& z) {
    return {-z.im, z.re};
}

Ball over_i(const Ball& z) {
    return {z.im, -z.re};
}

Ball half(const Ball& z) {
    return {half(z.re), half(z.im)};
}

Ball one_like(const Ball& z) {
    return {1, z.bits()};
}

/// For a z whose real part is known to be zero, although rounding has blurred it.
Ball on_imaginary_axis(const Ball& z) {
    return {RealBall(0, z.bits()), z.im};
}

RealBall norm(const Ball& z) {
    return z.re * z.re + z.im * z.im;
}

/// For a z that is not zero. The arc tangent is taken from the nearer axis.
RealBall argument(const Ball& z) {
    if (z.straddles_cut())
        return {0, z.bits(), Magnitude{2}};
    const auto turn = [&] { return cln::minusp(z.im.mid) ? -pi(z.bits()) : pi(z.bits()); };
    if (z.re.may_be_zero() || (!z.im.may_be_zero() && cln::abs(z.im.mid) > cln::abs(z.re.mid)))
        return half(turn()) - atan(z.re / z.im);
    return z.re.is_positive() ? atan(z.im / z.re) : atan(z.im / z.re) + turn();
}

/// asinh and atanh are z with an error below |z|^3 near 0, where their formulas would cancel.
bool is_near_zero(const Ball& z) {
    return 2 * z.size().log2 < -approx(z.bits());
}

Ball with_cubic_error(const Ball& z) {
    const auto widened = [&](const RealBall& x) {
        return x.is_exact_zero() ? x : x + RealBall(0, x.bits, z.size() * z.size() * z.size());
    };
    return {widened(z.re), widened(z.im)};
}

} // namespace

cln::cl_N with_precision(const cln::cl_N& z, Bits bits) {
    const auto part = [&](const cln::cl_R& x) {
        return is_zero(x) ? x : cln::cl_R(cln::cl_float(x, format_of(bits)));
    };
    return cln::complex(part(cln::realpart(z)), part(cln::imagpart(z)));
}

cln::cl_N Ball::mid() const {
    const auto part = [](const RealBall& x) { return x.may_be_zero() ? 0 : cln::cl_R(x.mid); };
    return cln::complex(part(re), part(im));
}

Magnitude Ball::radius() const {
    const auto part = [](const RealBall& x) { return x.may_be_zero() ? x.size() : x.radius; };
    return part(re) + part(im);
}

bool Ball::is_accurate_to(Bits accuracy) const {
    return (radius() * std::min(re.inverse_size(), im.inverse_size())).log2 < -approx(accuracy);
}

Ball operator-(const Ball& z) {
    return {-z.re, -z.im};
}

Ball operator+(const Ball& z, const Ball& w) {
    return {z.re + w.re, z.im + w.im};
}

Ball operator-(const Ball& z, const Ball& w) {
    return z + -w;
}

Ball operator*(const Ball& z, const Ball& w) {
    if (w.is_real())
        return {z.re * w.re, z.im * w.re};
    return {z.re * w.re - z.im * w.im, z.re * w.im + z.im * w.re};
}

Ball operator/(const Ball& z, const Ball& w) {
    const RealBall one(1, w.bits());
    return w.is_real() ? z * Ball(one / w.re) : z * conjugate(w) * Ball(one / norm(w));
}

Ball conjugate(const Ball& z) {
    return {z.re, -z.im};
}

Ball abs(const Ball& z) {
    return Ball(sqrt(norm(z)));
}

Ball pow(const Ball& z, const Rational& exponent) {
    if (cln::minusp(exponent))
        return one_like(z) / pow(z, -exponent);
    if (cln::denominator(exponent) == 2)
        return pow(sqrt(z), cln::numerator(exponent));
    if (is_integer(exponent)) {
        Ball result = one_like(z);
        for (std::size_t bit = bit_size(cln::numerator(exponent)); bit-- > 0;)
            result =
                cln::logbitp(bit, cln::numerator(exponent)) ? result * result * z : result * result;
        return result;
    }
    if (z.may_be_zero())
        return {0, z.bits(), Magnitude::above(z.size().log2 * cln::double_approx(exponent))};
    return exp(log(z) * Ball(exponent, z.bits()));
}

Ball sqrt(const Ball& z) {
    if (z.may_be_zero() || z.straddles_cut())
        return {0, z.bits(), Magnitude::above(z.size().log2 / 2)};
    // The larger part of the root comes from a sum that does not cancel, and the other from it.
    const bool is_left = z.re.is_negative();
    const RealBall larger = sqrt(half(abs(z).re + (is_left ? -z.re : z.re)));
    const Ball root(larger, half(z.im / larger));
    if (!is_left)
        return root;
    return cln::minusp(z.im.mid) ? -Ball(root.im, root.re) : Ball(root.im, root.re);
}

Ball exp(const Ball& z) {
    return Ball(cos(z.im), sin(z.im)) * Ball(exp(z.re));
}

Ball log(const Ball& z) {
    if (z.may_be_zero())
        return {0, z.bits(), Magnitude::infinite()};
    return {z.is_real() ? log(z.re) : half(log(norm(z))), argument(z)};
}

Ball sinh(const Ball& z) {
    return {sinh(z.re) * cos(z.im), cosh(z.re) * sin(z.im)};
}

Ball cosh(const Ball& z) {
    return {cosh(z.re) * cos(z.im), sinh(z.re) * sin(z.im)};
}

Ball tanh(const Ball& z) {
    // Far from the imaginary axis it is 1 or -1 within 3 exp(-2 |re|), and sinh would overflow.
    if (z.re.inverse_size().log2 < -std::log2(approx(z.bits()))) {
        const Ball value(cln::minusp(z.re.mid) ? -1 : 1, z.bits(), {-approx(z.bits())});
        return z.is_real() ? Ball(value.re) : value;
    }
    return sinh(z) / cosh(z);
}

Ball sin(const Ball& z) {
    return over_i(sinh(times_i(z)));
}

Ball cos(const Ball& z) {
    return cosh(times_i(z));
}

Ball tan(const Ball& z) {
    return sin(z) / cos(z);
}

Ball asinh(const Ball& z) {
    if (is_near_zero(z))
        return with_cubic_error(z);
    if (z.re.is_negative() || (z.re.is_exact_zero() && z.im.is_negative()))
        return -asinh(-z); // The formula would cancel.
    const Ball radicand = one_like(z) + z * z;
    const Ball value = log(z + sqrt(radicand));
    return z.re.is_exact_zero() && radicand.re.is_positive() ? on_imaginary_axis(value) : value;
}

Ball acosh(const Ball& z) {
    const Ball plus_one = z + one_like(z);
    const Ball minus_one = z - one_like(z);
    const Ball value = log(sqrt(half(plus_one)) + sqrt(half(minus_one))) * Ball(2, z.bits());
    const bool is_angle = z.is_real() && plus_one.re.is_positive() && minus_one.re.is_negative();
    return is_angle ? on_imaginary_axis(value) : value;
}

Ball atanh(const Ball& z) {
    if (is_near_zero(z))
        return with_cubic_error(z);
    const Ball value = half(log(one_like(z) + z) - log(one_like(z) - z));
    return z.re.is_exact_zero() ? on_imaginary_axis(value) : value;
}

Ball asin(const Ball& z) {
    return over_i(asinh(times_i(z)));
}

Ball acos(const Ball& z) {
    const Ball value = Ball(half(pi(z.bits()))) - asin(z);
    return z.is_real() && (z - one_like(z)).re.is_positive() ? on_imaginary_axis(value) : value;
}

Ball atan(const Ball& z) {
    return over_i(atanh(times_i(z)));
}

} // namespace ginac_sqfree::balls
