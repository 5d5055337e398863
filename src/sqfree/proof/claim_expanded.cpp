#include "sqfree/proof/claim.h"

#include "poly/multiply.h"
#include "poly/multiply_words.h"
#include "poly/product.h"
#include "poly/size_bound.h"
#include "poly/termwise.h"

#include <algorithm>

namespace ginac_sqfree::sqfree {
namespace {

using poly::Polynomial;

/// Calls multiply(factor) until that returns false. The lowest multiplicity comes last.
/// Where terms seldom meet, a power is multiplied in whole, which builds each of them once.
template <class Multiply>
bool for_each_factor(const Claim& claim, Multiply multiply) {
    double terms_if_none_meet = 1;
    for (const auto& [base, k] : claim.pieces)
        terms_if_none_meet *= poly::terms_of_power(approx(base->size()), k);
    const bool is_sparse = terms_if_none_meet <= 2 * approx(claim.f.size());
    // The binomial theorem works on big integers, and pays from about this exponent.
    constexpr zp::Multiplicity least_binomial_power = 10;
    for (auto piece = claim.pieces.rbegin(); piece != claim.pieces.rend(); ++piece) {
        const bool is_whole =
            is_sparse && piece->k >= (piece == claim.pieces.rbegin() ? least_binomial_power : 2);
        if (is_whole && !multiply(poly::power(claim.ring, *piece->base, piece->k)))
            return false;
        for (zp::Multiplicity i = 0; !is_whole && i < piece->k; ++i)
            if (!multiply(*piece->base))
                return false;
    }
    return true;
}

} // namespace

std::optional<bool> holds_when_expanded(const Claim& claim, double most_work) {
    double bits = 0;
    const auto affords = [&](std::size_t terms, const Polynomial& factor) {
        const double own_bits = approx(poly::height_bits(factor));
        most_work -=
            approx(terms * factor.size()) * poly::term_product_cost(claim.ring, bits, own_bits);
        bits += own_bits;
        return most_work >= 0;
    };
    std::size_t widest = 0;
    for (const Piece& piece : claim.pieces)
        widest = std::max(widest, poly::height_bits(*piece.base));
    if (claim.ring.field.is_rational() &&
        poly::WordTable::suits(approx(claim.bits), approx(widest))) {
        const poly::Packing packing(claim.ring, claim.degrees);
        poly::WordProduct product(packing, claim.unit);
        const bool is_done = for_each_factor(claim, [&](const Polynomial& factor) {
            if (affords(product.size(), factor))
                product.multiply_by(factor,
                                    std::min(product.size() * factor.size(), claim.f.size()));
            return most_work >= 0;
        });
        return is_done ? std::optional(product.equals(claim.f)) : std::nullopt;
    }
    Polynomial product = claim.unit;
    const bool is_done = for_each_factor(claim, [&](const Polynomial& factor) {
        if (affords(product.size(), factor))
            product = poly::multiply(claim.ring, product, factor);
        return most_work >= 0;
    });
    return is_done ? std::optional(poly::sum({{&claim.f, claim.scale}, {&product, -1}}).is_zero())
                   : std::nullopt;
}

} // namespace ginac_sqfree::sqfree
