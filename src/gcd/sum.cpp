#include "gcd/sum.h"

#include "gcd/add_fractions.h"
#include "gcd/common_factors.h"
#include "poly/monomials.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <set>
#include <utility>

namespace ginac_sqfree::gcd {
namespace {

using poly::Product;

/// Rewrites the denominators on a coprime basis, so that their least common multiple shows.
void refine_denominators(const poly::Ring& ring, Bases& bases,
                         std::vector<NumberedProduct>& addends) {
    std::set<std::size_t> denominators;
    bool are_linear = true;
    for (const NumberedProduct& addend : addends)
        for (const auto& [number, exponent] : addend.powers)
            if (cln::minusp(exponent) && !bases[number]->is_constant() &&
                denominators.insert(number).second)
                are_linear = are_linear && poly::total_degree(*bases[number]) == 1;
    if (denominators.size() < 2 || (are_linear && ring.field.is_rational()))
        return;

    try {
        rewrite_on_coprime_basis(ring, bases, denominators, addends);
    } catch (
        const LimitError&) { // The product of the denominators serves too, and they may cancel.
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

} // namespace ginac_sqfree::gcd
