// The word primes do not serve here: they are 1 modulo a high power of two, so that -1 and 2 are
// squares modulo all of them.
#include "field/power_residue.h"

#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <numeric>
#include <vector>

namespace ginac_sqfree {
namespace {

bool is_small_prime(std::uint64_t n) {
    for (std::uint64_t divisor = 2; divisor * divisor <= n; ++divisor)
        if (n % divisor == 0)
            return false;
    return true;
}

class SmallEmbedding {
public:
    SmallEmbedding(const NumberField& field, std::uint64_t p) : field_(field), p_(p) {}

    /// Gives each generator a simple root of its relation, which makes the embedding a place.
    bool is_found() {
        for (const FieldGenerator& generator : field_.generators())
            if (generator.index % p_ == 0 ||
                !(generator.is_general() ? add_general_root(generator) : add_root(generator)))
                return false;
        return true;
    }

    std::uint64_t power(std::uint64_t base, std::uint64_t exponent) const {
        std::uint64_t result = 1;
        for (; exponent > 0; exponent /= 2, base = base * base % p_)
            result = exponent % 2 == 0 ? result : result * base % p_;
        return result;
    }

    std::uint64_t image(const Algebraic& a) const {
        std::uint64_t sum = 0;
        for (const auto& [basis, value] : a) {
            std::uint64_t term = cln::cl_I_to_ulong(cln::mod(value, Integer(p_)));
            for (std::size_t i = 0; i < roots_.size(); ++i) {
                const FieldGenerator& generator = field_.generators()[i];
                term = term * power(roots_[i], basis / generator.stride % generator.degree) % p_;
            }
            sum = (sum + term) % p_;
        }
        return sum;
    }

private:
    bool add_general_root(const FieldGenerator& generator) {
        std::vector<Algebraic> rows(generator.degree);
        for (const auto& [basis, value] : generator.relation)
            rows[basis / generator.stride].push_back({basis % generator.stride, -value});
        std::vector<std::uint64_t> minimal(generator.degree);
        std::transform(rows.begin(), rows.end(), minimal.begin(),
                       [&](const Algebraic& row) { return image(row); });
        for (std::uint64_t guess = 0; guess < p_; ++guess) {
            checkpoint(10 * minimal.size());
            std::uint64_t value = 1;
            std::uint64_t slope = 0;
            for (auto each = minimal.rbegin(); each != minimal.rend(); ++each) {
                slope = (slope * guess + value) % p_;
                value = (value * guess + *each) % p_;
            }
            if (value == 0 && slope != 0) {
                roots_.push_back(guess);
                return true;
            }
        }
        return false;
    }

    bool add_root(const FieldGenerator& generator) {
        const bool of_unity = generator.radicand == -1;
        const std::uint64_t radicand = of_unity ? 1 : image(generator.relation);
        if (power(radicand, (p_ - 1) / std::gcd<std::uint64_t>(p_ - 1, generator.degree)) != 1)
            return false;
        std::uint64_t& root = roots_.emplace_back();
        for (std::uint64_t guess = 1; guess < p_; ++guess) {
            checkpoint(20);
            root = of_unity ? power(guess, (p_ - 1) / (2 * std::uint64_t{generator.index})) : guess;
            if (power(root, generator.degree) == (of_unity ? image(generator.relation) : radicand))
                return true;
        }
        return false;
    }

    const NumberField& field_;
    std::uint64_t p_;
    std::vector<std::uint64_t> roots_;
};

} // namespace

bool is_shown_no_power(const NumberField& field, const Algebraic& a, std::uint32_t q, int primes) {
    std::uint64_t step = std::lcm(2U, q);
    for (const FieldGenerator& generator : field.generators())
        if (generator.radicand == -1)
            step = std::lcm(step, 2 * std::uint64_t{generator.index});
    for (std::uint64_t p = step + 1; primes > 0; p += step) {
        limits::test_prime.check(approx(p));
        checkpoint(200);
        SmallEmbedding embedding(field, p);
        if (!is_small_prime(p) || !embedding.is_found())
            continue;
        const std::uint64_t character = embedding.power(embedding.image(a), (p - 1) / q);
        if (character > 1)
            return true;
        primes -= character == 1 ? 1 : 0;
    }
    return false;
}

} // namespace ginac_sqfree
