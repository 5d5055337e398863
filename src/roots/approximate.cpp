#include "roots/approximate.h"

#include "balls/refine.h"
#include "integer/integer.h"
#include "support/call.h"
#include "support/words.h"

#include <cln/real.h>

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::roots {

Complex from_doubles(std::complex<double> z, Bits bits) {
    const auto part = [](double x) { return cln::cl_R(std::isnormal(x) ? x : 0.0); };
    return with_precision(cln::complex(part(z.real()), part(z.imag())), bits);
}

std::complex<double> to_doubles(const Complex& z) {
    return {cln::double_approx(cln::realpart(z)), cln::double_approx(cln::imagpart(z))};
}

double log_size(const Complex& z) {
    const auto [low, high] =
        std::minmax({balls::log_size(cln::realpart(z)), balls::log_size(cln::imagpart(z))});
    return low == -HUGE_VAL ? high : high + std::log2(1 + std::exp2(2 * (low - high))) / 2;
}

Approximate::Approximate(Source source, double height)
    : source_(std::move(source)), height_(height) {
    // A coefficient in the middle may be a hidden zero, so only the outer ones must have digits.
    std::vector<balls::Ball> all = narrowed(least_bits, [](const std::vector<balls::Ball>& a) {
        const auto has_digits = [](const balls::Ball& z) {
            return z.is_accurate_to(least_bits / 2) && !z.may_be_zero();
        };
        return has_digits(a.front()) && has_digits(a.back()) &&
               std::all_of(a.begin(), a.end(), [](const balls::Ball& z) { return z.is_finite(); });
    });
    is_real_ =
        std::all_of(all.begin(), all.end(), [](const balls::Ball& z) { return z.is_real(); });
    for (const balls::Ball& z : all)
        known_[least_bits].push_back({with_precision(z.mid(), least_bits),
                                      std::max(z.size().log2, z.radius().log2 + least_bits) + 1});
}

std::vector<balls::Ball>
Approximate::narrowed(Bits bits,
                      const std::function<bool(const std::vector<balls::Ball>&)>& is_enough) {
    std::vector<balls::Ball> all;
    spare_bits_ = balls::refine(bits, {spare_bits_, &limits::cancelled_bits, height_},
                                [&](Bits own) { return is_enough(all = source_(own)); }) -
                  bits;
    return all;
}

const Approximate::Coefficients& Approximate::at(Bits bits) {
    if (const auto known = known_.find(bits); known != known_.end())
        return known->second;
    Coefficients result = known_.at(least_bits);
    const std::vector<balls::Ball> all = narrowed(bits, [&](const std::vector<balls::Ball>& a) {
        return std::equal(a.begin(), a.end(), result.begin(),
                          [&](const balls::Ball& z, const Coefficient& c) {
                              return z.radius().log2 <= c.log_bound - approx(bits) - 0.5;
                          });
    });
    for (std::size_t i = 0; i < all.size(); ++i)
        result[i].value = with_precision(all[i].mid(), bits);
    return known_.emplace(bits, std::move(result)).first->second;
}

// Far more than Mahler's bound on the distance between roots asks for, over Z.
Limit Approximate::precision_limit(Bits wanted) {
    double height = height_ + 64;
    for (const Coefficient& each : at(least_bits))
        height = std::max(height, std::isfinite(each.log_bound) ? std::abs(each.log_bound) : 0);
    return limits::root_precision.at(approx(limits::cancelled_bits.most) +
                                     8 * (approx(wanted) + approx(degree()) * height));
}

// A run of zero coefficients is leapt over by one power, which has no more roundings.
std::pair<Complex, Complex> Approximate::value_and_slope(const Complex& z, Bits bits) {
    const Coefficients& a = at(bits);
    Complex value = a.back().value;
    Complex slope = 0;
    for (std::size_t k = a.size() - 1; k > 0;) {
        checkpoint(static_cast<std::size_t>(bits) * 4);
        std::size_t gap = 1;
        for (--k; k > 0 && cln::zerop(a[k].value); --k)
            ++gap;
        if (gap == 1) {
            slope = slope * z + value;
        } else {
            const Complex power = cln::expt(z, cln::cl_I(gap - 1));
            slope = (slope * z + value * cln::cl_I(gap)) * power;
            value = value * power;
        }
        value = value * z + a[k].value;
    }
    return {value, slope};
}

// Each of the n + 1 terms passes at most n complex products and sums (Higham, section 5.1).
double Approximate::log_noise(double log_z, Bits bits) {
    const Coefficients& all = at(least_bits);
    double largest = all[0].log_bound;
    for (std::size_t i = 1; i < all.size(); ++i)
        largest = std::max(largest, all[i].log_bound + approx(i) * log_z);
    limits::solved_exponent.check(std::abs(largest));
    return largest + 2 * std::log2(all.size()) + 4 - approx(bits);
}

} // namespace ginac_sqfree::roots
