#include "integer/half_gcd.h"

#include "integer/divide_barrett.h"
#include "integer/gcd_lehmer.h"
#include "support/call.h"

#include <algorithm>
#include <utility>

namespace ginac_sqfree {
namespace {

/// From this many leading bits on, they are reduced as numbers of their own: the half-gcd.
constexpr std::size_t recursion_bits = 12'000;
/// A recursive call leaves quotients of more bits to its caller.
constexpr std::size_t inner_margin = 60;
/// It stops this far above half its bits, since its last steps may overshoot.
constexpr std::size_t slack_bits = 3 * inner_margin;
/// Shorter numbers are left to CLN's gcd.
constexpr std::size_t own_gcd_bits = 1000;

template <class Word>
std::optional<Integer> find_in_words(Word a, Word b, std::size_t margin) {
    Word previous = 0;
    Word current = 1;
    while (b != 0) {
        const Word q = a / b;
        if (q >> margin != 0)
            return from_int128(static_cast<Int128>(current));
        a = std::exchange(b, a - q * b);
        previous = std::exchange(current, previous + q * current);
    }
    return std::nullopt;
}

/// Steps may be found from leading bits alone: one that is slightly off is still invertible, and
/// the next steps correct it.
class Reduction : public EuclidRows {
public:
    explicit Reduction(EuclidRows rows) : EuclidRows(std::move(rows)) {}

    /// Reduces until the lower remainder has at most `floor` bits. Returns true if it stops early,
    /// before a quotient of more than `margin` bits.
    bool run(std::size_t floor, std::size_t margin) {
        while (bit_size(remainder.lower) > floor) {
            const std::size_t bits = bit_size(remainder.upper);
            checkpoint(1000 + bits / 8);
            if (has_large_quotient(margin))
                return true;
            // Half of the leading bits can be reduced away without the others.
            const std::size_t kept = std::min(2 * (bits - floor), bits / 2);
            if (kept >= recursion_bits)
                reduce_by_recursion(bits - kept, kept / 2 + slack_bits, margin);
            else
                take_lehmer_steps(*this, floor);
            if (bit_size(remainder.upper) == bits && !is_zero(remainder.lower) &&
                !has_large_quotient(margin))
                transform({0, 1}, {1, -cln::floor1(remainder.upper, remainder.lower)});
        }
        return false;
    }

    bool has_large_quotient(std::size_t margin) const {
        return !is_zero(remainder.lower) &&
               bit_size(remainder.upper) - bit_size(remainder.lower) >= margin;
    }

private:
    void reduce_by_recursion(std::size_t dropped, std::size_t floor, std::size_t margin) {
        Reduction inner(
            {{shifted_right(remainder.upper, dropped), shifted_right(remainder.lower, dropped)},
             {1, 0},
             {0, 1}});
        inner.run(floor, std::min(margin, inner_margin));
        transform(inner.u, inner.v);
    }

    /// Multiplies the rows by the matrix with these columns.
    void transform(const Column& left, const Column& right) {
        for (Column* column : {&remainder, &u, &v})
            if (!is_zero(column->upper) || !is_zero(column->lower))
                *column = {left.upper * column->upper + right.upper * column->lower,
                           left.lower * column->upper + right.lower * column->lower};
        for (Integer Column::*row : {&Column::upper, &Column::lower})
            if (cln::minusp(remainder.*row))
                for (Column* column : {&remainder, &u, &v})
                    column->*row = -(column->*row);
        if (remainder.upper < remainder.lower)
            for (Column* column : {&remainder, &u, &v})
                std::swap(column->upper, column->lower);
    }
};

} // namespace

Integer big_gcd(const Integer& a, const Integer& b) {
    // In a content most steps find that the gcd so far divides the next coefficient.
    if (is_immediate(a) && !is_zero(a) &&
        (is_immediate(b) ? immediate_value(b) % immediate_value(a) == 0 : is_zero(cln::rem(b, a))))
        return cln::abs(a);
    if (std::min(bit_size(a), bit_size(b)) <= own_gcd_bits)
        return cln::gcd(a, b);
    Column pair{cln::abs(a), cln::abs(b)};
    while (bit_size(pair.lower) > own_gcd_bits) {
        Reduction reduction(
            {{pair.lower, cln::abs(Divisor(pair.lower).reduce(pair.upper))}, {}, {}});
        reduction.run(own_gcd_bits, inner_margin);
        pair = reduction.remainder;
    }
    return cln::gcd(pair.upper, pair.lower);
}

std::optional<Integer> find_denominator(const Integer& value, const Integer& modulus,
                                        std::size_t margin) {
    const std::size_t bits = bit_size(modulus);
    if (bits < 64)
        return find_in_words<std::uint64_t>(Limbs(modulus)[0], Limbs(value)[0], margin);
    if (bits < 128)
        return find_in_words(static_cast<Uint128>(to_int128(modulus)),
                             static_cast<Uint128>(to_int128(value)), margin);
    Reduction reduction({{modulus, value}, {}, {0, 1}});
    // Past the middle only a fraction with a much larger denominator could show. It can wait for
    // a larger modulus, and takes no more than a balanced one of that size would.
    if (!reduction.run(bits * 9 / 20, margin) && !reduction.has_large_quotient(margin))
        return std::nullopt;
    return cln::abs(reduction.v.lower);
}

} // namespace ginac_sqfree
