#include "lift/proof/claim.h"

#include "poly/linear.h"
#include "poly/multiply.h"
#include "poly/multiply_words.h"
#include "poly/product.h"
#include "poly/size_bound.h"

#include <algorithm>

namespace ginac_sqfree::lift {
namespace {

using poly::Polynomial;

template <class Multiply>
void for_each_factor(const Claim& claim, const ExpansionPlan& plan, Multiply multiply) {
    for (const auto& [base, exponent, times] : plan.stages) {
        if (exponent > 1)
            multiply(poly::power(claim.ring, *base, exponent));
        for (zp::Multiplicity i = 0; exponent == 1 && i < times; ++i)
            multiply(*base);
    }
}

} // namespace

// A sparse power is multiplied in whole. One whose terms would pile up on few monomials is cheaper
// one base at a time. The lowest multiplicity, which piles up least, comes last.
ExpansionPlan::ExpansionPlan(const Claim& claim) {
    const double f_terms = approx(claim.f.size());
    const double bits = approx(claim.bits);
    double terms = 1;
    for (auto piece = claim.pieces.rbegin(); piece != claim.pieces.rend(); ++piece) {
        const double k = piece->k;
        const double base_terms = approx(piece->base->size());
        const double base_bits = approx(poly::height_bits(*piece->base));
        const double choices = poly::terms_of_power(base_terms, k);
        const double power_terms = std::min(choices, f_terms);
        const double power_bits = k * base_bits;
        const double building =
            std::min(choices, k * f_terms) *
            (100 + 2 * poly::integer_product_cost(power_bits / 2, power_bits / 2));
        const double whole =
            building + terms * power_terms *
                           poly::term_product_cost(claim.ring, bits - power_bits, power_bits);
        // Each term of the result arises about once for each base in its making.
        const double stepwise =
            k * (600 + std::min(terms * power_terms, f_terms * base_terms / 2) *
                           poly::term_product_cost(claim.ring, bits - base_bits, base_bits));
        const bool is_whole = k > 1 && whole < stepwise;
        stages.push_back({piece->base.get(), is_whole ? piece->k : 1, is_whole ? 1 : piece->k});
        cost += is_whole ? whole : stepwise;
        terms = std::min(terms * power_terms, f_terms);
        is_in_words =
            is_in_words && poly::WordProduct::suits(bits, is_whole ? power_bits : base_bits);
    }
    is_in_words = is_in_words && claim.ring.field.is_rational();
    cost += (is_in_words ? 20 : 100) * f_terms;
}

bool holds_when_expanded(const Claim& claim, const ExpansionPlan& plan) {
    if (plan.is_in_words) {
        const poly::Packing packing(claim.ring, claim.degrees);
        poly::WordProduct product(packing, claim.unit);
        for_each_factor(claim, plan, [&](const Polynomial& factor) {
            product.multiply_by(factor, std::min(product.size() * factor.size(), claim.f.size()));
        });
        return product.equals(claim.f);
    }
    Polynomial product = claim.unit;
    for_each_factor(claim, plan, [&](const Polynomial& factor) {
        product = poly::multiply(claim.ring, product, factor);
    });
    return poly::sum({{&claim.f, claim.scale}, {&product, -1}}).is_zero();
}

} // namespace ginac_sqfree::lift
