#include "lift/continued_fraction.h"

#include "support/call.h"

#include <utility>

namespace ginac_sqfree::lift {
namespace {

using poly::Integer;

/// Lehmer's steps on this many leading bits have cofactors that CLN holds in a word.
constexpr std::size_t leading_bits = 118;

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

/// The sizes of the cofactors of two consecutive remainders; their signs alternate.
struct Steps {
    std::uint64_t u0 = 1;
    std::uint64_t v0 = 0;
    std::uint64_t u1 = 0;
    std::uint64_t v1 = 1;
    bool odd = false;
};

/// The steps that the leading bits a and b determine (Jebelean's condition), up to a large
/// quotient.
Steps leading_steps(Uint128 a, Uint128 b, std::size_t margin) {
    Steps steps;
    while (b != 0) {
        const Uint128 q = quotient_of(a, b);
        const Uint128 rest = a - q * b;
        const Uint128 v = steps.v0 + q * steps.v1;
        if (q >> std::min<std::size_t>(margin, 60) != 0 || rest < v || b - rest < v + steps.v1)
            break;
        steps = {steps.u1, steps.v1, static_cast<std::uint64_t>(steps.u0 + q * steps.u1),
                 static_cast<std::uint64_t>(v), !steps.odd};
        a = std::exchange(b, rest);
    }
    return steps;
}

} // namespace

std::optional<Integer> find_denominator(const Integer& value, const Integer& modulus,
                                        std::size_t margin) {
    if (cln::integer_length(modulus) <= leading_bits)
        return find_in_words(static_cast<Uint128>(poly::to_int128(modulus)),
                             static_cast<Uint128>(poly::to_int128(value)), margin);
    Integer a = modulus;
    Integer b = value;
    Integer previous = 0;
    Integer current = 1;
    while (!cln::zerop(b)) {
        const std::size_t bits = cln::integer_length(a);
        checkpoint(1000 + bits / 8);
        const auto top = [&](const Integer& x) {
            const auto dropped = static_cast<long>(bits - std::min(bits, leading_bits));
            return static_cast<Uint128>(poly::to_int128(cln::ash(x, -dropped)));
        };
        const Steps steps = leading_steps(top(a), top(b), margin);
        if (steps.v0 == 0) {
            const auto [q, rest] = cln::floor2(a, b);
            if (cln::integer_length(q) > margin)
                return current;
            a = std::exchange(b, rest);
            previous = std::exchange(current, previous + q * current);
            continue;
        }
        const Integer next_a =
            steps.odd ? b * steps.v0 - a * steps.u0 : a * steps.u0 - b * steps.v0;
        b = steps.odd ? a * steps.u1 - b * steps.v1 : b * steps.v1 - a * steps.u1;
        a = next_a;
        const Integer next_previous = previous * steps.u0 + current * steps.v0;
        current = previous * steps.u1 + current * steps.v1;
        previous = next_previous;
    }
    return std::nullopt;
}

} // namespace ginac_sqfree::lift
