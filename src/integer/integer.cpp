#include "integer/integer.h"

#include "support/limits.h"

#include <cln/malloc.h>
#include <cln/real.h>

#include <algorithm>
#include <cmath>

namespace ginac_sqfree {

bool Limbs::layout_is_as_expected() {
    constexpr std::uint64_t expected[] = {3, 0x1122334455667788, 0x99aabbccddeeff00, ~0x1234ULL};
    const Integer probe =
        Integer(expected[1]) + cln::ash(Integer(expected[2]), 64) + cln::ash(Integer(-0x1235), 128);
    return std::equal(std::begin(expected), std::end(expected), words_after_header(probe));
}

void Limbs::copy_out(const Integer& x) {
    size_ = cln::integer_length(x) / 64 + 1;
    for (std::size_t i = 0; i < size_; ++i)
        copied_.push_back(cln::cl_I_to_ulong(cln::ldb(x, cln::cl_byte(64, 64 * i))));
    data_ = copied_.data();
}

Integer from_limbs(const std::uint64_t* words, std::size_t count) {
    const std::uint64_t sign = -(words[count - 1] >> 63);
    while (count > 1 && words[count - 1] == sign && -(words[count - 2] >> 63) == sign)
        --count;
    if (count == 1)
        return from_word(static_cast<std::int64_t>(words[0]));
    if (Limbs::reads_in_place()) {
        auto* const header =
            static_cast<cln::cl_heap*>(cln::malloc_hook(sizeof(cln::cl_heap) + 8 * (count + 1)));
        *header = {1, &cln::cl_class_bignum};
        auto* const after_header = reinterpret_cast<std::uint64_t*>(header + 1);
        after_header[0] = count;
        std::copy_n(words, count, after_header + 1);
        return Integer(reinterpret_cast<cln::cl_private_thing>(header));
    }
    // The lower half is read with a sign, which the upper half makes up for.
    const std::size_t half = count / 2;
    return from_limbs(words, half) +
           shifted_left(from_limbs(words + half, count - half) + (words[half - 1] >> 63),
                        64 * half);
}

double log2_of(const Integer& x) {
    const std::size_t bits = bit_size(x);
    return bits < 60 ? std::log2(std::abs(approx(immediate_value(x)))) : approx(bits);
}

void check_power(double bits, const cln::cl_R& exponent) {
    if (bits > 0)
        limits::number_bits.check(bits * std::abs(cln::double_approx(exponent)));
}

Rational checked_power(const Rational& base, const Integer& exponent) {
    if (is_one(exponent) || is_one(base))
        return base;
    if (base == -1)
        return cln::oddp(exponent) ? base : Rational(1);
    check_power(log2_of(cln::numerator(base)) + log2_of(cln::denominator(base)), exponent);
    return cln::expt(base, exponent);
}

} // namespace ginac_sqfree
