#include "roots/approximate.h"

#include "integer/integer.h"
#include "support/words.h"

#include <cln/real.h>

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::roots {

Complex with_precision(const Complex& z, Bits bits) {
    const auto format = static_cast<cln::float_format_t>(std::max<Bits>(bits, 64));
    const auto part = [&](const cln::cl_R& x) {
        return is_zero(x) ? x : cln::cl_R(cln::cl_float(x, format));
    };
    return cln::complex(part(cln::realpart(z)), part(cln::imagpart(z)));
}

Complex from_doubles(std::complex<double> z, Bits bits) {
    const auto part = [](double x) { return cln::cl_R(std::isnormal(x) ? x : 0.0); };
    return with_precision(cln::complex(part(z.real()), part(z.imag())), bits);
}

double log_size(const Complex& z) {
    const auto of_part = [](const cln::cl_R& x) {
        if (cln::zerop(x))
            return -HUGE_VAL;
        const cln::cl_F value = is_rational(x) ? cln::cl_float(x, cln::float_format_lfloat_min)
                                               : cln::the<cln::cl_F>(x);
        const auto exponent = cln::float_exponent(value);
        return approx(exponent) +
               std::log2(std::abs(cln::double_approx(cln::scale_float(value, -exponent))));
    };
    const auto [low, high] = std::minmax({of_part(cln::realpart(z)), of_part(cln::imagpart(z))});
    return low == -HUGE_VAL ? high : high + std::log2(1 + std::exp2(2 * (low - high))) / 2;
}

const Approximate::Coefficients& Approximate::at(Bits bits) {
    const auto known = known_.find(bits);
    return known != known_.end() ? known->second
                                 : known_.emplace(bits, source_(bits)).first->second;
}

// Each of the n + 1 terms passes at most n complex products and sums (Higham, section 5.1).
double Approximate::log_noise(double log_z, Bits bits) {
    const Coefficients& all = at(least_bits);
    double largest = all[0].log_bound;
    for (std::size_t i = 1; i < all.size(); ++i)
        largest = std::max(largest, all[i].log_bound + approx(i) * log_z);
    return largest + 2 * std::log2(all.size()) + 4 - approx(bits);
}

} // namespace ginac_sqfree::roots
