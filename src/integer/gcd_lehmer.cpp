#include "integer/gcd_lehmer.h"

#include "support/call.h"

#include <algorithm>
#include <utility>

namespace ginac_sqfree {
namespace {

using Word = std::uint64_t;

/// (a, b) -> (u0 a - v0 b, v1 b - u1 a), or the negatives of both after an odd number of steps.
struct Steps {
    Word u0 = 1;
    Word v0 = 0;
    Word u1 = 0;
    Word v1 = 1;
    bool is_odd = false;

    bool is_none() const { return v0 == 0; }
    Steps followed_by(const Steps& next) const {
        return {next.u0 * u0 + next.v0 * u1, next.u0 * v0 + next.v0 * v1,
                next.u1 * u0 + next.v1 * u1, next.u1 * v0 + next.v1 * v1, is_odd != next.is_odd};
    }
};

/// The steps that hold for all numbers within 2 of a and b: Jebelean's condition, with room for
/// that error. Their cofactors are below 2^31.
Steps steps_on_words(Word a, Word b) {
    Steps steps;
    while (b >> 32 != 0) {
        const Word q = a / b;
        const Word rest = a % b;
        const Word v = steps.v0 + q * steps.v1;
        if (rest / 4 < v || (b - rest) / 4 < v + steps.v1)
            break;
        steps = {steps.u1, steps.v1, steps.u0 + q * steps.u1, v, !steps.is_odd};
        a = std::exchange(b, rest);
    }
    return steps;
}

/// The same for the leading 128 bits of a >= b, a word at a time.
Steps steps_on_double_words(Uint128 a, Uint128 b) {
    const Steps first = steps_on_words(static_cast<Word>(a >> 64), static_cast<Word>(b >> 64));
    if (first.is_none())
        return first;
    const Uint128 upper = first.is_odd ? first.v0 * b - first.u0 * a : first.u0 * a - first.v0 * b;
    const Uint128 lower = first.is_odd ? first.u1 * a - first.v1 * b : first.v1 * b - first.u1 * a;
    // The bits that were cut off have grown by the cofactors, and must stay out of the next words.
    const unsigned dropped = std::max(33U, bit_length(static_cast<Word>(upper >> 64)));
    return first.followed_by(
        steps_on_words(static_cast<Word>(upper >> dropped), static_cast<Word>(lower >> dropped)));
}

/// A column in two's complement, both entries with the same number of words.
class WordColumn {
public:
    explicit WordColumn(Column& column) : column_(column) {
        if (is_zero(column.upper) && is_zero(column.lower))
            return;
        const Limbs upper(column.upper);
        const Limbs lower(column.lower);
        const std::size_t size = std::max(upper.size(), lower.size());
        words_.reserve(size + 16);
        for (std::size_t i = 0; i < size; ++i)
            words_.push_back({upper[i], lower[i]});
    }

    std::size_t size() const { return words_.size(); }

    /// For remainders other than 0. Short ones are filled up with zeros.
    std::pair<Uint128, Uint128> leading_bits() const {
        const std::size_t top = size() - (words_.back().upper == 0 ? 2 : 1);
        const unsigned bits = bit_length(words_[top].upper);
        const auto of = [&](Word Pair::*entry) {
            const auto below = [&](std::size_t depth) {
                return Uint128{depth <= top ? words_[top - depth].*entry : 0};
            };
            return below(0) << 64 << (64 - bits) | (below(1) << 64 | below(2)) >> bits;
        };
        return {of(&Pair::upper), of(&Pair::lower)};
    }

    bool lower_exceeds(std::size_t bits) const {
        std::size_t top = size() - 1;
        while (top > 0 && words_[top].lower == 0)
            --top;
        return 64 * top + bit_length(words_[top].lower) > bits;
    }

    void apply(const Steps& steps) {
        if (words_.empty())
            return;
        words_.push_back(signs_of(words_.back()));
        if (steps.is_odd)
            combine<true>(steps);
        else
            combine<false>(steps);
        while (size() > 1 && words_.back() == signs_of(words_[size() - 2]))
            words_.pop_back();
    }

    void store() const {
        if (words_.empty())
            return;
        std::vector<Word> words(2 * size());
        for (std::size_t i = 0; i < size(); ++i) {
            words[i] = words_[i].upper;
            words[size() + i] = words_[i].lower;
        }
        column_ = {from_limbs(words.data(), size()), from_limbs(&words[size()], size())};
    }

private:
    struct Pair {
        Word upper;
        Word lower;
        bool operator==(const Pair& other) const {
            return upper == other.upper && lower == other.lower;
        }
    };

    static Pair signs_of(const Pair& top) { return {-(top.upper >> 63), -(top.lower >> 63)}; }

    template <bool is_odd>
    void combine(const Steps steps) {
        const auto difference = [](Uint128 x, Uint128 y) {
            return static_cast<Int128>(is_odd ? y - x : x - y);
        };
        Int128 upper = 0;
        Int128 lower = 0;
        for (Pair& pair : words_) {
            upper += difference(Uint128{steps.u0} * pair.upper, Uint128{steps.v0} * pair.lower);
            lower += difference(Uint128{steps.v1} * pair.lower, Uint128{steps.u1} * pair.upper);
            pair = {static_cast<Word>(upper), static_cast<Word>(lower)};
            upper >>= 64;
            lower >>= 64;
        }
    }

    Column& column_;
    std::vector<Pair> words_;
};

} // namespace

void take_lehmer_steps(EuclidRows& rows, std::size_t floor) {
    WordColumn columns[] = {WordColumn(rows.remainder), WordColumn(rows.u), WordColumn(rows.v)};
    const WordColumn& remainder = columns[0];
    while (remainder.lower_exceeds(floor)) {
        checkpoint(200 + 3 * remainder.size());
        const auto [a, b] = remainder.leading_bits();
        const Steps steps = steps_on_double_words(a, b);
        if (steps.is_none())
            break;
        for (WordColumn& column : columns)
            column.apply(steps);
    }
    for (const WordColumn& column : columns)
        column.store();
}

} // namespace ginac_sqfree
