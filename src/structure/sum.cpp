#include "structure/sum.h"

#include "lift/normalise.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "structure/add_fractions.h"
#include "structure/coprime_basis.h"
#include "structure/decompose_product.h"
#include "structure/expanded_sum.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <set>
#include <utility>

namespace ginac_sqfree::structure {
namespace {

using poly::Product;
using poly::Shared;

/// Rewrites the denominators on a coprime basis, so that their least common multiple shows.
void refine_denominators(const poly::Ring& ring, Bases& bases,
                         std::vector<NumberedProduct>& addends) {
    std::set<std::size_t> below;
    bool are_linear = true;
    for (const NumberedProduct& addend : addends)
        for (const auto& [number, exponent] : addend.powers)
            if (cln::minusp(exponent) && !bases[number]->is_constant() &&
                below.insert(number).second)
                are_linear = are_linear && poly::total_degree(*bases[number]) == 1;
    if (below.size() < 2 || (are_linear && ring.field.is_rational()))
        return;

    // Bases that differ by an algebraic factor are one input.
    Bases normal;
    std::vector<Shared> inputs;
    std::map<std::size_t, std::size_t> input_of;
    for (const std::size_t number : below) {
        const Shared base = lift::normalised(ring, bases[number]);
        if ((input_of[number] = normal.number_of(base)) == inputs.size())
            inputs.push_back(base);
    }
    const auto decompose = [&](const Shared& a) {
        return decompose_product(ring, {1, {{a, 1}}}, ring.variables, formula::B, Purpose::pieces)
            .pieces;
    };
    std::vector<Product> products;
    try {
        products = on_coprime_basis(ring, inputs, {decompose, nullptr});
    } catch (const LimitError&) {
        return; // The product of the denominators serves too, and they may yet cancel.
    }

    std::map<std::size_t, NumberedProduct> rewritten;
    for (const auto& [number, input] : input_of) {
        Product product = products[input];
        product.include(poly::share(poly::leading_coefficient(*bases[number])), 1);
        product.include(Rational(poly::lead_of(*inputs[input])), -1);
        rewritten[number] = bases.numbered(product);
    }
    for (NumberedProduct& addend : addends)
        for (const auto& [number, exponent] : std::exchange(addend.powers, {})) {
            const auto found = rewritten.find(number);
            if (found == rewritten.end()) {
                addend.include(number, exponent);
                continue;
            }
            addend.scale = addend.scale * checked_power(found->second.scale, exponent);
            for (const auto& [element, times] : found->second.powers)
                addend.include(element, times * exponent);
        }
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
        return expanded_sum(ring, std::move(addends));

    enter_stage("adding fractions");
    Bases bases;
    std::vector<NumberedProduct> numbered;
    for (Product& addend : addends)
        numbered.push_back(bases.numbered(std::exchange(addend, {})));
    refine_denominators(ring, bases, numbered);
    return add_fractions(ring, bases, std::move(numbered));
}

} // namespace ginac_sqfree::structure
