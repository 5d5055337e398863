// Polynomials in one variable whose coefficients are known to any precision.
#pragma once

#include "balls/ball.h"
#include "support/limits.h"

#include <complex>
#include <functional>
#include <map>
#include <vector>

namespace ginac_sqfree::roots {

using Complex = cln::cl_N;
using balls::Bits;
using balls::with_precision;

/// CLN refuses subnormal doubles, so they become 0.
Complex from_doubles(std::complex<double> z, Bits bits);

std::complex<double> to_doubles(const Complex& z);

/// log2 |z|, to a few digits and for any exponent. It is minus infinity for 0.
double log_size(const Complex& z);

/// A coefficient from at(bits). Its size is at most 2^log_bound, and its error 2^(log_bound -
/// bits).
struct Coefficient {
    Complex value;
    double log_bound;
};

class Approximate {
public:
    /// Element i is the coefficient of x^i. Neither the first nor the last is zero.
    using Coefficients = std::vector<Coefficient>;

    /// Gives balls around the coefficients, computed at a working precision.
    using Source = std::function<std::vector<balls::Ball>(Bits)>;

    /// `height` is the most bits that cancel among the algebraic numbers in a coefficient.
    Approximate(Source source, double height);

    static constexpr Bits least_bits = 128;

    const Coefficients& at(Bits bits);
    std::size_t degree() { return at(least_bits).size() - 1; }
    bool is_real() const { return is_real_; }
    /// f(z) and f'(z), by Horner's scheme.
    std::pair<Complex, Complex> value_and_slope(const Complex& z, Bits bits);
    /// log2 of a bound on the error of Horner's scheme at a point of this log2 size.
    double log_noise(double log_z, Bits bits);

    /// The precision past which close roots are taken for a hidden repeated one.
    Limit precision_limit(Bits wanted);

private:
    /// Raises the precision from `bits` until `is_enough` accepts the source's balls.
    std::vector<balls::Ball>
    narrowed(Bits bits, const std::function<bool(const std::vector<balls::Ball>&)>& is_enough);

    Source source_;
    double height_;
    bool is_real_ = false;
    Bits spare_bits_ = 0; ///< The extra bits that earlier calls of the source needed.
    std::map<Bits, Coefficients> known_;
};

} // namespace ginac_sqfree::roots
