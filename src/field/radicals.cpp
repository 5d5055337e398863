// Real roots of pairwise coprime integers that are not powers have no relations beyond the obvious
// (Besicovitch; Mordell). Roots of unity add only one kind: by Gauss's sums, the field of the q-th
// and fourth roots of unity holds sqrt(q), and that of the eighth holds sqrt(2).
#include "field/radicals.h"

#include "integer/coprime_base.h"
#include "support/limits.h"

#include <algorithm>
#include <map>
#include <utility>

namespace ginac_sqfree {
namespace {

/// Perfect powers of the numbers up to here come out of a root, so that sqrt(8) is 2*sqrt(2).
constexpr long tidied_bases = 1000;

/// A number as scale * (-1)^turn * the product of base^exponent.
struct Factored {
    Rational scale = 1;
    Rational turn;
    std::vector<std::pair<Integer, Rational>> powers;

    void include(Integer base, const Rational& exponent) {
        const Integer index = cln::denominator(exponent);
        for (long q = 2;
             q <= tidied_bases &&
             index * (bit_length(static_cast<std::uint64_t>(q)) - 1) < cln::integer_length(base);
             ++q) {
            const unsigned long count = strip(base, cln::expt_pos(Integer(q), index));
            if (count > 0)
                scale = scale * checked_power(q, cln::numerator(exponent) * count);
        }
        if (base != 1)
            powers.emplace_back(base, exponent);
    }
};

/// The root of n that is no longer a q-th power for any q > 1 that divides `indices`.
Integer without_powers(Integer n, const Integer& indices) {
    for (unsigned q = 2; q <= cln::integer_length(n); ++q)
        for (Integer root; cln::zerop(cln::mod(indices, q)) && cln::rootp(n, q, &root);)
            n = root;
    return n;
}

/// An index so high that the field's degree is past the limit for certain is refused here.
std::uint32_t word_index(const Integer& index) {
    limits::field_degree.check(cln::double_approx(index) / 8);
    return cln::cl_I_to_uint(index);
}

class TowerBuilder {
public:
    explicit TowerBuilder(std::vector<Factored> numbers) : numbers_(std::move(numbers)) {
        Integer order = 1;
        for (const Factored& number : numbers_)
            order = cln::lcm(order, cln::denominator(number.turn));
        std::uint32_t rest = word_index(order);
        for (std::uint32_t q = 2; rest > 1; ++q)
            for (; rest % q == 0; rest /= q)
                unity_index_.try_emplace(q, 1).first->second *= q;
        rewrite_on_coprime_base();
        for (const auto& [q, index] : unity_index_)
            if (q != 2 && has_root_of_unity_relation(q))
                unity_index_.try_emplace(2, 2);
        for (const auto& [q, index] : unity_index_)
            add_root_of_unity(q, index);
        for (const auto& [base, index] : real_index_)
            add_real_radical(base, word_index(index));
    }

    RadicalField finish() {
        std::vector<FieldElement> elements;
        for (const Factored& number : numbers_)
            elements.push_back(element_of(number));
        return {std::move(field_), std::move(elements)};
    }

private:
    void rewrite_on_coprime_base() {
        std::vector<Integer> radicands;
        Integer indices = 1;
        for (const auto& [q, index] : unity_index_)
            if (index > 2)
                radicands.emplace_back(static_cast<unsigned long>(q));
        for (const Factored& number : numbers_)
            for (const auto& [radicand, exponent] : number.powers) {
                radicands.push_back(radicand);
                indices = cln::lcm(indices, cln::denominator(exponent));
            }
        std::vector<Integer> bases = coprime_base(std::move(radicands));
        for (Integer& base : bases)
            base = without_powers(base, indices);
        for (Factored& number : numbers_)
            for (auto& [radicand, exponent] : std::exchange(number.powers, {}))
                for (const Integer& base : bases) {
                    const auto [whole, fraction] =
                        cln::floor2(exponent * Integer(strip(radicand, base)));
                    number.scale = number.scale * checked_power(base, whole);
                    if (cln::zerop(fraction))
                        continue;
                    number.powers.emplace_back(base, fraction);
                    Integer& index = real_index_.try_emplace(base, 1).first->second;
                    index = cln::lcm(index, cln::denominator(fraction));
                }
    }

    /// Whether sqrt(base) is both a power of a real generator and a sum of roots of unity.
    bool has_root_of_unity_relation(const Integer& base) const {
        const auto real = real_index_.find(base);
        return real != real_index_.end() && cln::evenp(real->second) &&
               std::any_of(unity_index_.begin(), unity_index_.end(), [&](const auto& unity) {
                   return base == static_cast<unsigned long>(unity.first) && unity.second > 2;
               });
    }

    void extend(const Integer& radicand, std::uint32_t index, std::uint32_t degree,
                Algebraic relation) {
        limits::field_degree.check(approx(field_.degree()) * degree);
        field_.extend({radicand, index, degree, std::move(relation)});
    }

    /// z = (-1)^(1/index) for a power of the prime q. For odd q, y = z^(index/q) has
    /// 1 - y + y^2 - ... + y^(q-1) = 0.
    void add_root_of_unity(std::uint32_t q, std::uint32_t index) {
        if (q == 2)
            return extend(-1, index, index, {{0, -1}});
        const auto step = static_cast<BasisIndex>(index / q * field_.degree());
        Algebraic relation;
        for (std::uint32_t j = 0; j + 1 < q; ++j)
            relation.push_back({j * step, j % 2 == 0 ? -1 : 1});
        extend(-1, index, index / q * (q - 1), std::move(relation));
    }

    void add_real_radical(const Integer& base, std::uint32_t index) {
        Algebraic relation{{0, base}};
        std::uint32_t degree = index;
        if (has_root_of_unity_relation(base)) {
            relation = square_root_of_prime(cln::cl_I_to_uint(base));
            degree /= 2;
        }
        extend(base, index, degree, std::move(relation));
    }

    /// The sum of exp(2 pi i a^2 / q) over a < q is sqrt(q), or i sqrt(q) if q = 3 mod 4.
    Algebraic square_root_of_prime(long q) const {
        std::vector<Rational> turns;
        if (q == 2)
            turns = {Rational(1) / 4, Rational(-1) / 4};
        for (long a = 0; a < q && q != 2; ++a)
            turns.push_back(Rational(2 * a * a) / q - Rational(q % 4 == 3 ? 1 : 0) / 2);
        Algebraic terms;
        for (const Rational& turn : turns)
            for (const Coordinate& term : element_of({1, turn, {}}).value)
                terms.push_back(term);
        return collected(std::move(terms));
    }

    FieldElement element_of(const Factored& number) const {
        std::vector<std::uint32_t> exponents;
        // Partial fractions: each prime power takes its share of the turn, and an integer is left.
        Rational rest = number.turn;
        for (const auto& [q, index] : unity_index_) {
            std::uint32_t share = 0;
            for (; cln::zerop(cln::mod(cln::denominator(rest), q)); ++share)
                rest = rest - Rational(1) / Integer(static_cast<unsigned long>(index));
            exponents.push_back(share);
        }
        for (const auto& [base, index] : real_index_) {
            exponents.push_back(0);
            for (const auto& [own_base, exponent] : number.powers)
                if (own_base == base)
                    exponents.back() = cln::cl_I_to_uint(cln::numerator(exponent * index));
        }
        Algebraic value = field_.monomial(std::move(exponents));
        if (cln::oddp(cln::numerator(rest)))
            value = field_.multiply(value, {{0, -1}});
        return {number.scale, std::move(value)};
    }

    std::vector<Factored> numbers_;
    /// For each prime q, the power of it that is the index of a generator (-1)^(1/index).
    std::map<std::uint32_t, std::uint32_t> unity_index_;
    std::map<Integer, Integer> real_index_;
    NumberField field_;
};

} // namespace

RadicalField field_of(const std::vector<RadicalNumber>& numbers) {
    std::vector<Factored> factored(numbers.size());
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        factored[i].turn = numbers[i].turn;
        factored[i].include(cln::numerator(numbers[i].magnitude), numbers[i].exponent);
        factored[i].include(cln::denominator(numbers[i].magnitude), -numbers[i].exponent);
    }
    return TowerBuilder(std::move(factored)).finish();
}

} // namespace ginac_sqfree
