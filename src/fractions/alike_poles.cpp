// With P = l x + ... and Q = b x + ..., let l Q - b P = r q for a primitive q. Then
// Q = (r/l) q (1 + (b/r) P/q), and the series of a product of such follows from the power sums of
// the ratios b/r, by Newton's identities.
#include "fractions/alike_poles.h"

#include "poly/monomials.h"
#include "poly/termwise.h"
#include "support/balanced.h"
#include "support/call.h"

#include <unordered_map>
#include <utility>

namespace ginac_sqfree::fractions {
namespace {

using poly::Polynomial;

constexpr std::size_t least_group = 4;

struct Member {
    const poly::Factor* pole;
    Integer b;
    Integer r;
};

/// The integer b if a is b x plus terms free of x, and else 0.
Integer slope_of(const Polynomial& a) {
    Integer slope = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        if (const poly::Exponent k = a.monomial(i).exponent_of(x); k > 0) {
            if (k > 1 || a.monomial(i).size() > 1 || a.basis(i) != 0)
                return 0;
            slope = a.coefficient(i);
        }
    return slope;
}

AlikePoles joined(const std::vector<Member>& members, const poly::Shared& q, const Integer& l,
                  std::size_t count) {
    Integer order = 0;
    std::vector<Integer> powers;
    std::vector<std::vector<Rational>> terms(count); // Those of each power sum.
    for (const auto& [pole, b, r] : members) {
        checkpoint(300 * count);
        order = order + pole->exponent;
        powers.push_back(is_one(pole->exponent) ? r
                                                : cln::numerator(checked_power(r, pole->exponent)));
        for (std::size_t k = 1; k < count; ++k)
            terms[k].push_back((k == 1 ? Rational(pole->exponent) : terms[k - 1].back()) * -b / r);
    }
    std::vector<Rational> sums(count);
    std::vector<Rational> series{1};
    for (std::size_t i = 1; i < count; ++i) {
        checkpoint(100 * i);
        sums[i] = balanced(std::move(terms[i]), std::plus<Rational>());
        Rational sum = 0;
        for (std::size_t k = 1; k <= i; ++k)
            sum = sum + sums[k] * series[i - k];
        series.push_back(sum / Integer(i));
    }
    const Rational common =
        checked_power(l, order) / balanced(std::move(powers), std::multiplies<Integer>());
    Digits reciprocal(count);
    for (std::size_t i = 0; i < count; ++i)
        if (!is_zero(series[i])) {
            reciprocal[i] = {Polynomial(1), {common * series[i], {}}};
            reciprocal[i].divide_by(q, order + i);
        }
    return {*members[0].pole, std::move(reciprocal)};
}

} // namespace

OtherPoles other_poles(const poly::Factors& poles, const poly::Factor& pole) {
    const Integer l = poles.size() > least_group ? slope_of(*pole.base) : 0;
    std::vector<std::pair<poly::Shared, std::vector<Member>>> classes;
    std::unordered_map<std::uint64_t, std::size_t> by_hash;
    std::vector<bool> is_grouped(poles.size());
    for (const poly::Factor& other : poles) {
        const Integer b = is_zero(l) || other.base == pole.base ? 0 : slope_of(*other.base);
        if (is_zero(b))
            continue;
        checkpoint(300);
        Polynomial q = poly::sum({{other.base.get(), l}, {pole.base.get(), -b}});
        const Integer r =
            q.size() == 1 ? std::exchange(q.coefficient(0), 1) : poly::signed_content(q);
        if (q.size() > 1)
            q = poly::scaled(std::move(q), 1 / Rational(r));
        const auto [known, is_new] = by_hash.try_emplace(poly::linear_hash(q, 1), classes.size());
        if (is_new)
            classes.emplace_back(poly::share(q), std::vector<Member>());
        if (auto& [value, members] = classes[known->second];
            (q.is_integer() && value->is_integer()) || poly::are_equal(q, *value))
            members.push_back({&other, b, r});
    }
    OtherPoles result;
    for (const auto& [value, members] : classes)
        // A group pays if it has several poles, and its series is not too long.
        if (members.size() >= least_group && pole.exponent < 50 * members.size()) {
            result.groups.push_back(joined(members, value, l, cln::cl_I_to_ulong(pole.exponent)));
            for (const Member& member : members)
                is_grouped[static_cast<std::size_t>(member.pole - poles.data())] = true;
        }
    for (std::size_t i = 0; i < poles.size(); ++i)
        if (!is_grouped[i] && poles[i].base != pole.base)
            result.single.push_back(poles[i]);
    return result;
}

} // namespace ginac_sqfree::fractions
