#include "lift/continued_fraction.h"

#include "support/call.h"

#include <utility>

namespace ginac_sqfree::lift {
namespace {

using poly::Integer;

/// Lehmer's steps on this many leading bits have cofactors that CLN holds in a word.
constexpr std::size_t leading_bits = 118;
constexpr std::size_t word_quotient_bits = 60;
/// From this many leading bits on, they are reduced as numbers of their own: the half-gcd.
constexpr std::size_t recursion_bits = 6000;
/// A recursive call stops this far above half its bits, since its last steps may overshoot.
constexpr std::size_t slack_bits = 3 * word_quotient_bits;

Uint128 quotient_of(Uint128 a, Uint128 b) {
    return a >> 64 == 0 ? static_cast<std::uint64_t>(a) / static_cast<std::uint64_t>(b) : a / b;
}

std::optional<Integer> find_in_words(Uint128 a, Uint128 b, std::size_t margin) {
    Uint128 previous = 0;
    Uint128 current = 1;
    while (b != 0) {
        const Uint128 q = quotient_of(a, b);
        if (q >> margin != 0)
            return poly::from_int128(static_cast<Int128>(current));
        a = std::exchange(b, a - q * b);
        previous = std::exchange(current, previous + q * current);
    }
    return std::nullopt;
}

/// remainder = u * (first number) + v * (second number)
struct Row {
    Integer remainder;
    Integer u;
    Integer v;
};

/// Rows in Euclid's algorithm, with upper >= lower >= 0. Steps may be found from leading bits
/// alone: one that is slightly off is still invertible, and the next steps correct it.
class Reduction {
public:
    Reduction(const Integer& a, const Integer& b, bool tracks_u)
        : upper{a, tracks_u ? 1 : 0, 0}, lower{b, 0, 1} {}

    /// Reduces until the lower remainder has at most `floor` bits. Returns true if it stops early,
    /// before a quotient of more than `margin` bits.
    bool run(std::size_t floor, std::size_t margin) {
        while (cln::integer_length(lower.remainder) > floor) {
            const std::size_t bits = cln::integer_length(upper.remainder);
            checkpoint(1000 + bits / 8);
            // Half of the leading bits can be reduced away without the others.
            const std::size_t kept = std::min(2 * (bits - floor), bits / 2);
            if (kept >= recursion_bits)
                reduce_by_recursion(bits - kept, kept / 2 + slack_bits, margin);
            else
                reduce_by_words(bits - std::min(bits, leading_bits), margin);
            if (cln::integer_length(upper.remainder) < bits || cln::zerop(lower.remainder))
                continue;
            const Integer q = cln::floor1(upper.remainder, lower.remainder);
            if (cln::integer_length(q) > margin)
                return true;
            transform(0, 1, 1, -q);
        }
        return false;
    }

    bool has_large_quotient(std::size_t margin) const {
        return !cln::zerop(lower.remainder) &&
               cln::integer_length(upper.remainder) > cln::integer_length(lower.remainder) + margin;
    }

    Row upper;
    Row lower;

private:
    static Integer top(const Row& row, std::size_t dropped) {
        return cln::ash(row.remainder, -static_cast<long>(dropped));
    }

    void reduce_by_recursion(std::size_t dropped, std::size_t floor, std::size_t margin) {
        Reduction inner(top(upper, dropped), top(lower, dropped), true);
        inner.run(floor, std::min(margin, word_quotient_bits));
        transform(inner.upper.u, inner.upper.v, inner.lower.u, inner.lower.v);
    }

    /// Lehmer's steps, for as long as Jebelean's condition vouches for them.
    void reduce_by_words(std::size_t dropped, std::size_t margin) {
        auto a = static_cast<Uint128>(poly::to_int128(top(upper, dropped)));
        auto b = static_cast<Uint128>(poly::to_int128(top(lower, dropped)));
        long u[] = {1, 0};
        long v[] = {0, 1};
        while (b != 0) {
            const Uint128 q = quotient_of(a, b);
            const Uint128 rest = a - q * b;
            const auto size = [](long x) { return static_cast<std::uint64_t>(std::abs(x)); };
            const Uint128 next_size = size(v[0]) + q * size(v[1]);
            if (q >> std::min(margin, word_quotient_bits) != 0 || rest < next_size ||
                b - rest < next_size + size(v[1]))
                break;
            u[0] = std::exchange(u[1], u[0] - static_cast<long>(q) * u[1]);
            v[0] = std::exchange(v[1], v[0] - static_cast<long>(q) * v[1]);
            a = std::exchange(b, rest);
        }
        transform(u[0], v[0], u[1], v[1]);
    }

    /// Multiplies the rows by the matrix ((a, b), (c, d)).
    void transform(const Integer& a, const Integer& b, const Integer& c, const Integer& d) {
        if (poly::is_zero(b) && poly::is_zero(c))
            return;
        for (Integer Row::*column : {&Row::remainder, &Row::u, &Row::v}) {
            if (poly::is_zero(upper.*column) && poly::is_zero(lower.*column))
                continue;
            const Integer first = a * upper.*column + b * lower.*column;
            lower.*column = c * upper.*column + d * lower.*column;
            upper.*column = first;
        }
        for (Row* row : {&upper, &lower})
            if (cln::minusp(row->remainder))
                *row = {-row->remainder, -row->u, -row->v};
        if (upper.remainder < lower.remainder)
            std::swap(upper, lower);
    }
};

} // namespace

std::optional<Integer> find_denominator(const Integer& value, const Integer& modulus,
                                        std::size_t margin) {
    if (cln::integer_length(modulus) <= leading_bits)
        return find_in_words(static_cast<Uint128>(poly::to_int128(modulus)),
                             static_cast<Uint128>(poly::to_int128(value)), margin);
    Reduction reduction(modulus, value, false);
    // Past the middle only a fraction with a much larger denominator could show. It can wait for
    // more primes, and takes no more than a balanced one of that size would.
    if (!reduction.run(cln::integer_length(modulus) * 9 / 20, margin) &&
        !reduction.has_large_quotient(margin))
        return std::nullopt;
    return cln::abs(reduction.lower.v);
}

} // namespace ginac_sqfree::lift
