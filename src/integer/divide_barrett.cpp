// Barrett's method estimates the quotient, and CLN divides what little is left. So the results are
// exact however rough the estimate is.
#include "integer/divide_barrett.h"

#include "support/call.h"

#include <algorithm>
#include <cstdlib>

namespace ginac_sqfree {
namespace {

/// With a divisor of fewer bits, or a quotient of under half as many, CLN's division is as fast.
constexpr std::size_t barrett_bits = 6000;

/// About 2^(2 * bits) / d, by Newton's method.
Integer reciprocal_of(const Integer& d, std::size_t bits) {
    if (bits < barrett_bits)
        return cln::floor1(shifted_left(1, 2 * bits), d);
    const std::size_t half = bits / 2 + 32;
    const Integer rough = reciprocal_of(shifted_right(d, bits - half), half);
    const Integer error = shifted_left(1, bits + half) - d * rough;
    return shifted_left(rough, bits - half) +
           shifted_right(rough * shifted_right(error, half), half);
}

} // namespace

bool Divisor::leaves_long_quotient(const Integer& x) const {
    return bits_ >= barrett_bits && bit_size(x) >= bits_ + barrett_bits / 2;
}

Integer Divisor::shorten(Integer x, Integer* quotient) const {
    // A quotient of n bits depends on about n leading bits of the divisor. Spare bits and doubling
    // keep a run of growing dividends from renewing the reciprocal each time.
    if (const std::size_t needed = std::min(bit_size(x) - bits_, bits_); precision_ < needed) {
        precision_ = std::min(std::max(needed + 64, 2 * precision_), bits_);
        reciprocal_ = reciprocal_of(shifted_right(value_, bits_ - precision_), precision_);
    }
    while (leaves_long_quotient(x)) {
        checkpoint(2 * bits_);
        const std::size_t excess = bit_size(x) - bits_;
        const std::size_t found = std::min(excess, precision_);
        const Integer digit = shifted_right(shifted_right(x, bits_ + excess - found) *
                                                shifted_right(reciprocal_, precision_ - found),
                                            found);
        x = x - shifted_left(digit * value_, excess - found);
        if (quotient != nullptr)
            *quotient = *quotient + shifted_left(digit, excess - found);
    }
    return x;
}

Integer Divisor::reduce(const Integer& x) const {
    if (bit_size(x) < bits_ - 1)
        return x;
    return cln::rem(leaves_long_quotient(x) ? shorten(x, nullptr) : x, value_);
}

Integer Divisor::least_remainder(const Integer& x) const {
    const Integer rest = reduce(x);
    return bit_size(rest) + 2 < bits_ ? rest : cln::round2(rest, value_).remainder;
}

std::optional<Integer> Divisor::exact_quotient(const Integer& x) const {
    if (is_one(value_))
        return x;
    if (is_immediate(x) && is_immediate(value_)) {
        const auto both = std::div(immediate_value(x), immediate_value(value_));
        return both.rem == 0 ? std::optional(from_word(both.quot)) : std::nullopt;
    }
    Integer quotient = 0;
    const cln::cl_I_div_t rest =
        cln::truncate2(leaves_long_quotient(x) ? shorten(x, &quotient) : x, value_);
    if (!is_zero(rest.remainder))
        return std::nullopt;
    return is_zero(quotient) ? rest.quotient : quotient + rest.quotient;
}

} // namespace ginac_sqfree
