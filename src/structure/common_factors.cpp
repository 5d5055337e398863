#include "structure/common_factors.h"

#include "lift/gcd.h"
#include "lift/normalise.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "structure/coprime_basis.h"

#include <algorithm>
#include <utility>

namespace ginac_sqfree::structure {
namespace {

using poly::Polynomial;
using poly::Product;
using poly::Shared;

void rewrite_all(const poly::Ring& ring, Bases& bases, std::vector<NumberedProduct>& products) {
    std::set<std::size_t> chosen;
    for (std::size_t number = 0; number < bases.size(); ++number)
        if (!bases[number]->is_constant())
            chosen.insert(number);
    rewrite_on_coprime_basis(ring, bases, chosen, products);
}

/// Multiplies by a^exponent, for a != 0, with the variables of a monomial apart.
void include_piece(poly::Factors& pieces, const Shared& a, const Integer& exponent) {
    if (a->size() > 1 && !a->is_constant())
        return pieces.push_back({a, exponent});
    for (const poly::Power power : a->powers())
        pieces.push_back(
            {poly::share(Polynomial(1, power.variable(), 1)), exponent * power.exponent()});
}

/// A polynomial over Q, or one over another, needs one gcd and no decomposition.
Decomposition plain_quotient(const poly::Ring& ring, const Product& f) {
    Decomposition result{{f.scale, {}}, {}};
    std::vector<Polynomial> cofactors;
    if (f.factors.size() == 2)
        lift::gcd(ring, *f.factors[0].base, *f.factors[1].base, &cofactors);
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
    // Bases that differ by an algebraic factor are one input.
    Bases normal;
    std::vector<Shared> inputs;
    std::map<std::size_t, std::size_t> input_of;
    for (const std::size_t number : chosen) {
        const bool is_normal = ring.field.is_rational();
        const Shared base = is_normal ? bases[number] : lift::normalised(ring, bases[number]);
        if ((input_of[number] = is_normal ? inputs.size() : normal.number_of(base)) ==
            inputs.size())
            inputs.push_back(base);
    }
    const auto decompose = [&](const Shared& a) {
        return decompose_product(ring, {1, {{a, 1}}}, ring.variables, formula::B, Purpose::pieces)
            .pieces;
    };
    const std::vector<Product> on_basis = on_coprime_basis(ring, inputs, {decompose, nullptr});

    std::map<std::size_t, NumberedProduct> rewritten;
    std::map<const Polynomial*, std::size_t> element_numbers;
    for (const auto& [number, input] : input_of) {
        NumberedProduct& own = rewritten[number];
        if (!ring.field.is_rational()) {
            Product constant{on_basis[input].scale / poly::lead_of(*inputs[input]), {}};
            constant.include(poly::share(poly::leading_coefficient(*bases[number])), 1);
            own = bases.numbered(constant);
        }
        for (const auto& [element, times] : on_basis[input].factors) {
            const auto [known, is_new] = element_numbers.try_emplace(element.get());
            own.include(is_new ? known->second = bases.number_of(element) : known->second, times);
        }
    }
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

Decomposition lowest_terms(const poly::Ring& ring, const Product& f) {
    const poly::Factors& all = f.factors;
    const bool is_quotient =
        all.size() == 2 && cln::abs(all[0].exponent) == 1 && all[0].exponent == -all[1].exponent;
    if (ring.field.is_rational() && (all.size() < 2 || is_quotient))
        return plain_quotient(ring, f);
    Bases bases;
    std::vector<NumberedProduct> products{bases.numbered(f)};
    rewrite_all(ring, bases, products);
    Product constants{products[0].scale, {}};
    poly::Factors pieces;
    for (const poly::Factor& factor : bases.factors(products[0].powers))
        (factor.base->is_constant() ? constants.factors : pieces).push_back(factor);
    return {decompose_product(ring, constants, 0, formula::B).unit, std::move(pieces)};
}

CommonFactors common_factors(const poly::Ring& ring, const Product& a, const Product& b) {
    CommonFactors common;
    if (a.factors.empty() || b.factors.empty())
        return common;
    if (poly::is_expanded(a.factors) && poly::is_expanded(b.factors)) {
        std::vector<Polynomial> rests;
        include_piece(common.gcd,
                      poly::share(lift::gcd(ring, *a.factors[0].base, *b.factors[0].base,
                                            ring.field.is_rational() ? &rests : nullptr)),
                      1);
        for (std::size_t i = 0; i < rests.size(); ++i)
            common.cofactors.emplace_back(Product{(i == 0 ? a : b).scale, {}})
                .include(poly::share(std::move(rests[i])), 1);
        return common;
    }
    Bases bases;
    std::vector<NumberedProduct> products{bases.numbered(a), bases.numbered(b)};
    rewrite_all(ring, bases, products);
    for (const auto& [number, exponent] : products[0].powers)
        if (const auto other = products[1].powers.find(number);
            other != products[1].powers.end() && !bases[number]->is_constant())
            if (const Integer least = cln::min(exponent, other->second); cln::plusp(least))
                common.gcd.push_back({bases[number], least});
    return common;
}

} // namespace ginac_sqfree::structure
