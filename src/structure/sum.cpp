#include "structure/sum.h"

#include "poly/linear.h"
#include "poly/monomials.h"
#include "structure/expanded_sum.h"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <utility>

namespace ginac_sqfree::structure {
namespace {

using poly::Polynomial;
using poly::Product;
using poly::Shared;

/// Exponents by the number of their base.
using Powers = std::map<std::size_t, Integer>;

/// Numbers the bases, those that differ by a rational factor alike.
class Bases {
public:
    /// The factors as powers of numbered bases. Their contents go into the scale.
    Powers number(Product& product) {
        Powers powers;
        for (const auto& [base, exponent] : std::exchange(product.factors, {})) {
            const Rational content = poly::signed_content(*base);
            product.include(content, exponent);
            Integer& total = powers[number_of(
                is_one(content) ? base : poly::share(poly::scaled(*base, 1 / content)))];
            total = total + exponent;
        }
        return powers;
    }

    poly::Factors factors(const Powers& powers) const {
        poly::Factors result;
        for (const auto& [number, exponent] : powers)
            if (!cln::zerop(exponent))
                result.push_back({bases_[number], exponent});
        return result;
    }

private:
    std::size_t number_of(const Shared& base) {
        std::uint64_t hash = 0;
        for (std::size_t i = 0; i < base->size(); ++i)
            hash += scramble(poly::hash_of(base->monomial(i)) + base->basis(i)) *
                    (2 * Limbs(base->coefficient(i))[0] + 1);
        for (auto [known, end] = by_hash_.equal_range(hash); known != end; ++known)
            if (bases_[known->second] == base ||
                poly::difference(*bases_[known->second], *base).is_zero())
                return known->second;
        by_hash_.emplace(hash, bases_.size());
        bases_.push_back(base);
        return bases_.size() - 1;
    }

    std::vector<Shared> bases_;
    std::unordered_multimap<std::uint64_t, std::size_t> by_hash_;
};

struct Fraction {
    Product numerator;
    Powers denominator;
};

Fraction add(const poly::Ring& ring, const Bases& bases, const Fraction& a, const Fraction& b) {
    Powers common = a.denominator;
    for (const auto& [number, exponent] : b.denominator)
        common[number] = cln::max(common[number], exponent);
    std::vector<Product> numerators;
    for (const Fraction* side : {&a, &b}) {
        Powers missing = common;
        for (const auto& [number, exponent] : side->denominator)
            missing[number] = missing[number] - exponent;
        Product& numerator = numerators.emplace_back(side->numerator);
        for (const auto& [base, exponent] : bases.factors(missing))
            numerator.include(base, exponent);
    }
    return {expanded_sum(ring, numerators), std::move(common)};
}

/// The positive exponents that all addends have.
Powers shared_powers(const std::vector<Powers>& addends) {
    Powers shared;
    for (auto [number, least] : addends[0]) {
        for (std::size_t i = 1; i < addends.size() && cln::plusp(least); ++i) {
            const auto found = addends[i].find(number);
            least = found == addends[i].end() ? 0 : cln::min(least, found->second);
        }
        if (cln::plusp(least))
            shared.emplace(number, least);
    }
    return shared;
}

} // namespace

Product sum(const poly::Ring& ring, std::vector<Product> addends) {
    addends.erase(std::remove_if(addends.begin(), addends.end(),
                                 [](const Product& addend) { return addend.is_zero(); }),
                  addends.end());
    if (addends.size() <= 1)
        return addends.empty() ? Product{0, {}} : std::move(addends[0]);
    bool has_number = false;
    bool has_denominator = false;
    for (const Product& addend : addends) {
        has_number = has_number || addend.factors.empty();
        for (const poly::Factor& factor : addend.factors)
            has_denominator = has_denominator || cln::minusp(factor.exponent);
    }
    if (has_number && !has_denominator)
        return expanded_sum(ring, addends);

    Bases bases;
    std::vector<Powers> powers;
    for (Product& addend : addends)
        powers.push_back(bases.number(addend));
    const Powers shared = shared_powers(powers);
    std::map<Powers, std::vector<Product>> by_denominator;
    for (std::size_t i = 0; i < addends.size(); ++i) {
        for (const auto& [number, exponent] : shared)
            powers[i][number] = powers[i][number] - exponent;
        Powers denominator;
        for (auto& [number, exponent] : powers[i])
            if (cln::minusp(exponent))
                denominator.emplace(number, -std::exchange(exponent, 0));
        by_denominator[denominator].push_back({addends[i].scale, bases.factors(powers[i])});
    }

    // Fractions are added in pairs, so that each denominator is multiplied in only a few times.
    std::vector<Fraction> fractions;
    for (const auto& [denominator, numerators] : by_denominator)
        fractions.push_back({expanded_sum(ring, numerators), denominator});
    for (std::size_t i = 0; i + 1 < fractions.size(); i += 2) {
        Fraction total =
            add(ring, bases, std::exchange(fractions[i], {}), std::exchange(fractions[i + 1], {}));
        fractions.push_back(std::move(total));
    }
    Product result = std::move(fractions.back().numerator);
    if (result.is_zero())
        return result;
    for (const auto& [base, exponent] : bases.factors(shared))
        result.include(base, exponent);
    for (const auto& [base, exponent] : bases.factors(fractions.back().denominator))
        result.include(base, -exponent);
    return result;
}

} // namespace ginac_sqfree::structure
