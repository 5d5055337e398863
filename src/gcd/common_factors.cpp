#include "gcd/common_factors.h"

#include "gcd/coprime_basis.h"
#include "gcd/gcd.h"
#include "modular/images/product_trees.h"
#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"

#include <algorithm>

#include <utility>

namespace ginac_sqfree::gcd {
namespace {

using poly::Polynomial;
using poly::Product;
using poly::Shared;

/// Multiplies by a^exponent, for a != 0, with the variables of a monomial apart.
void include_piece(poly::Factors& pieces, const Shared& a, const Integer& exponent) {
    if (a->size() > 1 && !a->is_constant())
        return pieces.push_back({a, exponent});
    for (const poly::Power power : a->powers())
        pieces.push_back(
            {poly::share(Polynomial(1, power.variable(), 1)), exponent * power.exponent()});
}

using Groups = std::vector<std::set<std::size_t>>;

/// Of two groups of bases, those that images do not show to be coprime to all of the other.
std::set<std::size_t> overlapping(const poly::Ring& ring, const Bases& bases, const Groups& sides) {
    if (sides[0].empty() || sides[1].empty())
        return {};
    Random random;
    zp::PrimeStream primes = modular::SplitPrime::stream_for(ring.field);
    const modular::ImagePoint point(ring, primes, random);
    modular::ProductTrees second(point);
    std::set<std::size_t> found;
    for (const std::size_t side : {1U, 0U})
        for (const std::size_t number : sides[side]) {
            const std::optional<modular::VariableImages> images = point.images_of(*bases[number]);
            if (!images) {
                found = sides[0];
                found.insert(sides[1].begin(), sides[1].end());
                return found;
            }
            if (side == 1)
                second.insert(number, *images);
            else
                for (const std::size_t other : second.suspects(*images))
                    found.insert({number, other});
        }
    return found;
}

void substitute(const std::map<std::size_t, NumberedProduct>& rewritten,
                std::vector<NumberedProduct>& products) {
    if (rewritten.empty())
        return;
    std::vector<NumberedProduct> results;
    for (const NumberedProduct& product : products) {
        NumberedProduct& result = results.emplace_back(NumberedProduct{product.scale, {}});
        for (const auto& [number, exponent] : product.powers) {
            const auto found = rewritten.find(number);
            if (found == rewritten.end()) {
                result.include(number, exponent);
                continue;
            }
            result.scale = result.scale * checked_power(found->second.scale, exponent);
            for (const auto& [element, times] : found->second.powers)
                result.include(element, times * exponent);
        }
    }
    products = std::move(results);
}

/// Gives the bases integers as leading coefficients, and returns those that they have become.
std::set<std::size_t> normalise(const poly::Ring& ring, Bases& bases,
                                const std::set<std::size_t>& chosen,
                                std::vector<NumberedProduct>& products) {
    if (ring.field.is_rational())
        return chosen;
    std::set<std::size_t> normal;
    std::map<std::size_t, NumberedProduct> rewritten;
    for (const std::size_t number : chosen) {
        const Shared base = modular::normalised(ring, bases[number]);
        Product whole{1 / Rational(poly::lead_of(*base)), {{base, 1}}};
        whole.include(poly::share(poly::leading_coefficient(*bases[number])), 1);
        rewritten[number] = bases.numbered(whole);
        normal.insert(bases.number_of(base));
    }
    substitute(rewritten, products);
    return normal;
}

/// Makes a base of each variable that divides bases of several groups, since gcds would take its
/// powers out one by one. Returns the sums that those bases have become.
std::set<std::size_t> split_off_variables(const poly::Ring& ring, Bases& bases,
                                          const Groups& groups,
                                          std::vector<NumberedProduct>& products) {
    std::vector<std::size_t> multiples(ring.variables);
    std::vector<const std::set<std::size_t>*> last_group(ring.variables);
    std::map<std::size_t, Polynomial> monomials;
    for (const std::set<std::size_t>& group : groups)
        for (const std::size_t number : group)
            for (const poly::Power power :
                 (monomials[number] = poly::monomial_content(*bases[number])).powers())
                multiples[power.variable()] +=
                    std::exchange(last_group[power.variable()], &group) != &group;
    std::set<std::size_t> parts;
    std::map<std::size_t, NumberedProduct> rewritten;
    for (const auto& [number, monomial] : monomials) {
        const std::vector<poly::Power>& powers = monomial.powers();
        if (std::all_of(powers.begin(), powers.end(),
                        [&](poly::Power power) { return multiples[power.variable()] == 1; })) {
            parts.insert(number);
            continue;
        }
        Product whole{1, {{poly::share(monomial), 1}}};
        whole.include(poly::share(poly::unshifted(*bases[number], monomial.monomial(0))), 1);
        for (const auto& [part, exponent] : (rewritten[number] = bases.numbered(whole)).powers)
            parts.insert(part);
    }
    substitute(rewritten, products);
    for (auto part = parts.begin(); part != parts.end();)
        part = bases[*part]->size() == 1 ? parts.erase(part) : std::next(part);
    return parts;
}

/// The products on normalised bases, of which those on different sides are equal or coprime. The
/// sides are the two products, or the zeros and the poles of one.
std::vector<NumberedProduct> on_common_bases(const poly::Ring& ring, Bases& bases,
                                             const std::vector<const Product*>& inputs) {
    std::vector<NumberedProduct> products;
    for (const Product* input : inputs)
        products.push_back(bases.numbered(*input));
    std::set<std::size_t> all;
    for (std::size_t number = 0; number < bases.size(); ++number)
        if (!bases[number]->is_constant())
            all.insert(number);
    const auto sides_of = [&](const std::set<std::size_t>& numbers) {
        Groups sides(2);
        for (std::size_t i = 0; i < products.size(); ++i)
            for (const auto& [number, exponent] : products[i].powers)
                if (numbers.count(number) != 0)
                    sides[products.size() > 1 ? i : cln::minusp(exponent)].insert(number);
        return sides;
    };
    const Groups sides = sides_of(split_off_variables(
        ring, bases, sides_of(normalise(ring, bases, all, products)), products));
    rewrite_on_coprime_basis(ring, bases, overlapping(ring, bases, sides), products);
    return products;
}

/// A polynomial over Q, or one over another, needs one gcd and no images.
poly::Decomposition plain_quotient(const poly::Ring& ring, const Product& f) {
    poly::Decomposition result{{f.scale, {}}, {}};
    std::vector<Polynomial> cofactors;
    if (f.factors.size() == 2)
        gcd(ring, *f.factors[0].base, *f.factors[1].base, &cofactors);
    for (std::size_t i = 0; i < f.factors.size(); ++i) {
        const auto& [base, exponent] = f.factors[i];
        const Shared rest = cofactors.empty() ? base : poly::share(std::move(cofactors[i]));
        const Rational content = poly::signed_content(*rest);
        result.unit.include(content, exponent);
        include_piece(result.pieces,
                      is_one(content) ? rest : poly::share(poly::scaled(*rest, 1 / content)),
                      exponent);
    }
    return result;
}

} // namespace

void rewrite_on_coprime_basis(const poly::Ring& ring, Bases& bases,
                              const std::set<std::size_t>& chosen,
                              std::vector<NumberedProduct>& products) {
    Groups each_alone;
    for (const std::size_t number : normalise(ring, bases, chosen, products))
        each_alone.push_back({number});
    const std::set<std::size_t> numbers = split_off_variables(ring, bases, each_alone, products);
    if (numbers.size() < 2)
        return;
    std::vector<Shared> inputs;
    for (const std::size_t number : numbers)
        inputs.push_back(bases[number]);
    std::map<std::size_t, NumberedProduct> rewritten;
    std::map<Shared, NumberedProduct> elements;
    auto number = numbers.begin();
    for (const Product& input : on_coprime_basis(ring, inputs)) {
        const std::size_t own = *number++;
        if (input.factors[0].base == bases[own])
            continue;
        rewritten[own].scale = input.scale;
        for (const auto& [element, times] : input.factors) {
            const auto [known, is_new] = elements.try_emplace(element);
            if (is_new)
                known->second = bases.numbered({1, {{element, 1}}});
            for (const auto& [part, exponent] : known->second.powers)
                rewritten[own].include(part, exponent * times);
        }
    }
    substitute(rewritten, products);
}

Product with_constants_folded(const poly::Ring& ring, Product a) {
    constexpr long most_folded_power = 1000;
    if (ring.field.is_rational())
        return a;
    poly::Polynomial numerator(1);
    poly::Polynomial denominator(1);
    for (const auto& [base, exponent] : std::exchange(a.factors, {})) {
        if (!base->is_constant() || cln::abs(exponent) > most_folded_power) {
            a.include(base, exponent);
            continue;
        }
        poly::Polynomial& side = cln::minusp(exponent) ? denominator : numerator;
        side = poly::multiply(ring, side, poly::expand(ring, {{base, cln::abs(exponent)}}));
    }
    const poly::Quotient inverse =
        denominator.is_integer() ? poly::Quotient{poly::Polynomial(1), denominator.coefficient(0)}
                                 : modular::inverse(ring, denominator);
    numerator = poly::multiply(ring, numerator, inverse.numerator);
    a.include(poly::signed_content(numerator) / Rational(inverse.denominator), 1);
    a.include(poly::share(poly::primitive_part(std::move(numerator))), 1);
    return a;
}

poly::Decomposition lowest_terms(const poly::Ring& ring, const Product& f) {
    const poly::Factors& all = f.factors;
    const bool is_quotient =
        all.size() == 2 && cln::abs(all[0].exponent) == 1 && all[0].exponent == -all[1].exponent;
    if (ring.field.is_rational() && (all.size() < 2 || is_quotient))
        return plain_quotient(ring, f);
    Bases bases;
    std::vector<NumberedProduct> products = on_common_bases(ring, bases, {&f});
    Product constants{products[0].scale, {}};
    poly::Factors pieces;
    for (const poly::Factor& factor : bases.factors(products[0].powers))
        (factor.base->is_constant() ? constants.factors : pieces).push_back(factor);
    return {with_constants_folded(ring, std::move(constants)), std::move(pieces)};
}

CommonFactors common_factors(const poly::Ring& ring, const Product& a, const Product& b) {
    CommonFactors common;
    if (a.factors.empty() || b.factors.empty())
        return common;
    if (poly::is_expanded(a.factors) && poly::is_expanded(b.factors)) {
        std::vector<Polynomial> rests;
        include_piece(common.gcd,
                      poly::share(gcd(ring, *a.factors[0].base, *b.factors[0].base,
                                      ring.field.is_rational() ? &rests : nullptr)),
                      1);
        for (std::size_t i = 0; i < rests.size(); ++i)
            common.cofactors.emplace_back(Product{(i == 0 ? a : b).scale, {}})
                .include(poly::share(std::move(rests[i])), 1);
        return common;
    }
    Bases bases;
    std::vector<NumberedProduct> products = on_common_bases(ring, bases, {&a, &b});
    for (const auto& [number, exponent] : products[0].powers)
        if (const auto other = products[1].powers.find(number);
            other != products[1].powers.end() && !bases[number]->is_constant())
            if (const Integer least = cln::min(exponent, other->second); cln::plusp(least))
                common.gcd.push_back({bases[number], least});
    return common;
}

} // namespace ginac_sqfree::gcd
