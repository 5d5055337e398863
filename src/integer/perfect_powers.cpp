#include "integer/perfect_powers.h"

#include "integer/coprime_base.h"
#include "support/call.h"

namespace ginac_sqfree {
namespace {

constexpr unsigned trial_bits = 16;
constexpr unsigned most_tried_index = 64;

} // namespace

NumberRoot take_out_powers(const Rational& value, const Integer& n) {
    NumberRoot result{1, 1, {}};
    if (cln::minusp(value))
        result = cln::oddp(n) ? NumberRoot{-1, 1, {}} : NumberRoot{1, -1, {}};
    const auto include = [&](const Integer& base, const Integer& exponent) {
        const cln::cl_I_div_t split = cln::floor2(exponent, n);
        result.outside = result.outside * checked_power(base, split.quotient);
        result.inside = result.inside * cln::numerator(checked_power(base, split.remainder));
        Integer& alike = result.bases.try_emplace(split.remainder, 1).first->second;
        alike = alike * base;
    };
    for (const long sign : {1, -1}) {
        Integer rest = sign > 0 ? cln::abs(cln::numerator(value)) : cln::denominator(value);
        for (long q = 2; q >> trial_bits == 0 && q * q <= rest; q += q == 2 ? 1 : 2) {
            checkpoint(30 + 5 * Limbs(rest).size());
            if (const unsigned long times = strip(rest, q); times > 0)
                include(q, sign * Integer(times));
        }
        // What is left has no small factor, which bounds the index of a root.
        Integer exponent = sign;
        const auto take_roots = [&](const Integer& index) {
            for (Integer root; index > 1 && index * trial_bits <= bit_size(rest) &&
                               cln::rootp(rest, index, &root);
                 rest = root)
                exponent = exponent * index;
        };
        take_roots(n);
        for (unsigned index = 2; index <= most_tried_index; ++index) {
            checkpoint(100 * bit_size(rest));
            take_roots(index);
        }
        include(rest, exponent);
    }
    return result;
}

} // namespace ginac_sqfree
