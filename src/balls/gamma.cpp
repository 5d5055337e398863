// The recurrence moves z to a w far to the right, where Stirling's series is accurate. By the
// Euler-Maclaurin formula, its error is at most its last term with Re w in the place of w.
#include "balls/gamma.h"

#include "support/call.h"

#include <ginac/ginac.h>

namespace ginac_sqfree::balls {
namespace {

/// The steps from z to the right, or -1 if they are too many or z is too rough.
long steps_to_the_right(long n, const Ball& z) {
    constexpr double most_steps = 100'000;
    const double steps = approx(z.bits() / 4 + n) - cln::double_approx(z.re.mid);
    return z.re.radius.log2 < -1 && steps < most_steps ? std::lround(std::max(steps, 0.0)) : -1;
}

/// The sum over k >= 1 of B_2k (2k+n-1)! / ((2k)! w^(2k+n)), for n >= -1.
Ball stirling_series(long n, const Ball& w) {
    const Bits bits = w.bits();
    const Ball step = pow(w, -2);
    const double log_re = w.re.log_mid + std::log2(1 - std::exp2(w.re.radius.log2 - w.re.log_mid));
    Ball power = pow(w, -2 - n);
    Ball sum(0, bits);
    Rational factorials = Rational(cln::factorial(static_cast<uintL>(n + 1))) / 2;
    double first = 0;
    for (long k = 2;; k += 2) {
        checkpoint(static_cast<std::size_t>(k * k) * 10);
        const Ball weight(factorials * GiNaC::bernoulli(k).to_cl_N(), bits);
        sum = sum + power * weight;
        const double bound = weight.size().log2 - approx(k + n) * log_re + 1;
        first = k == 2 ? bound : first;
        if (const RealBall error(0, bits, {bound}); bound < first - approx(bits))
            return sum + (w.is_real() ? Ball(error) : Ball(error, error));
        power = power * step;
        factorials = factorials * (k + n) * (k + n + 1) / ((k + 1) * (k + 2));
    }
}

} // namespace

Ball gamma(const Ball& z) {
    const Bits bits = z.bits();
    const long steps = steps_to_the_right(0, z);
    if (steps < 0)
        return {0, bits, Magnitude::infinite()};
    Ball product(1, bits);
    for (long k = 0; k < steps; ++k)
        product = product * (z + Ball(k, bits));
    const Ball w = z + Ball(steps, bits);
    return exp((w - Ball(Rational(1) / 2, bits)) * log(w) - w + stirling_series(-1, w)) *
           Ball(sqrt(pi(bits) + pi(bits))) / product;
}

Ball polygamma(long n, const Ball& z) {
    const Bits bits = z.bits();
    const long steps = steps_to_the_right(n, z);
    if (steps < 0)
        return {0, bits, Magnitude::infinite()};
    const Ball w = z + Ball(steps, bits);
    Ball sum = pow(w, -n - 1) / Ball(2, bits);
    for (long k = 0; k < steps; ++k)
        sum = sum + pow(z + Ball(k, bits), -n - 1);
    sum = sum + (n == 0 ? -log(w) : pow(w, -n) / Ball(n, bits));
    sum = sum * Ball(cln::factorial(static_cast<uintL>(n)), bits) + stirling_series(n, w);
    return n % 2 == 0 ? -sum : sum;
}

} // namespace ginac_sqfree::balls
