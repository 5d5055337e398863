#include "peers/flint_fraction.h"

#include <map>
#include <stdexcept>

namespace bench {
namespace {

using namespace GiNaC;

bool is_expanded_polynomial(const ex& e) {
    for (const ex& term : operands<add>(e))
        for (const ex& factor : operands<mul>(term))
            if (!is_a<numeric>(factor) && !is_a<symbol>(factor) &&
                !(is_a<power>(factor) && is_a<symbol>(factor.op(0)) &&
                  factor.op(1).info(info_flags::posint)))
                return false;
    return true;
}

/// Divides both by their gcd, and returns it.
flint::mpoly cancel(flint::mpoly& a, flint::mpoly& b) {
    flint::mpoly common(a.ring());
    if (!fmpz_mpoly_gcd_cofactors(common, a, b, a, b, a.ring()))
        throw std::runtime_error("fmpz_mpoly_gcd_cofactors gave up");
    return common;
}

/// By Henrici's method, as FLINT's own fractions are added.
void add_to(flint_fraction& a, flint_fraction b) {
    const flint::context ring = a.above.ring();
    flint::mpoly common = cancel(a.below, b.below);
    fmpz_mpoly_mul(a.above, a.above, b.below, ring);
    fmpz_mpoly_mul(b.above, b.above, a.below, ring);
    fmpz_mpoly_add(a.above, a.above, b.above, ring);
    if (!fmpz_mpoly_is_one(common, ring))
        cancel(a.above, common);
    fmpz_mpoly_mul(b.below, b.below, common, ring);
    fmpz_mpoly_mul(a.below, a.below, b.below, ring);
}

} // namespace

flint_expression::flint_expression(const ex& e, const exvector& symbols)
    : ring_(flint::ring(static_cast<long>(symbols.size()))), is_sum_(is_a<add>(e)) {
    if (is_expanded_polynomial(e)) {
        const numeric below = e.integer_content().denom();
        leaf_.emplace(flint_fraction{to_mpoly(e * below, symbols), to_mpoly(below, symbols)});
    } else if (is_a<power>(e)) {
        operands_.emplace_back(e.op(0), symbols);
        exponent_ = ex_to<numeric>(e.op(1)).to_long();
    } else {
        for (const ex& operand : e)
            operands_.emplace_back(operand, symbols);
    }
}

flint_fraction flint_expression::sum_of(std::size_t first, std::size_t end, order adding) const {
    const std::size_t step = adding == order::balanced ? (end - first + 1) / 2 : 1;
    const auto part = [&](std::size_t from) {
        const std::size_t to = std::min(from + step, end);
        return to == from + 1 ? operands_[from].value(adding) : sum_of(from, to, adding);
    };
    flint_fraction sum = part(first);
    for (std::size_t from = first + step; from < end; from += step)
        add_to(sum, part(from));
    return sum;
}

flint_fraction flint_expression::value(order adding) const {
    if (leaf_) {
        flint_fraction copy{flint::mpoly(ring_), flint::mpoly(ring_)};
        fmpz_mpoly_set(copy.above, leaf_->above, ring_);
        fmpz_mpoly_set(copy.below, leaf_->below, ring_);
        return copy;
    }
    if (is_sum_)
        return sum_of(0, operands_.size(), adding);
    flint_fraction result = operands_[0].value(adding);
    for (std::size_t i = 1; i < operands_.size(); ++i) {
        const flint_fraction next = operands_[i].value(adding);
        fmpz_mpoly_mul(result.above, result.above, next.above, ring_);
        fmpz_mpoly_mul(result.below, result.below, next.below, ring_);
    }
    if (operands_.size() > 1 && !fmpz_mpoly_is_one(result.below, ring_))
        cancel(result.above, result.below);
    if (exponent_ < 0)
        fmpz_mpoly_swap(result.above, result.below, ring_);
    if (std::abs(exponent_) > 1)
        for (flint::mpoly* side : {&result.above, &result.below})
            fmpz_mpoly_pow_ui(*side, *side, static_cast<ulong>(std::abs(exponent_)), ring_);
    return result;
}

exvector symbols_of(const ex& e) {
    std::map<std::string, ex> by_name;
    for (auto part = e.preorder_begin(); part != e.preorder_end(); ++part)
        if (is_a<symbol>(*part))
            by_name.emplace(ex_to<symbol>(*part).get_name(), *part);
    exvector symbols;
    for (const auto& [name, each] : by_name)
        symbols.push_back(each);
    return symbols;
}

} // namespace bench
