#include "factor/adic_factors.h"

#include "modular/images/residue.h"

namespace ginac_sqfree::factor {
namespace {

/// Lifting the inverses takes about as long as half so many steps.
constexpr std::size_t most_linear_steps = 12;

Dense integers_of(const zp::Poly& a, std::size_t size) {
    Dense result(a.begin(), a.end());
    result.resize(size);
    return result;
}

void subtract_product(Dense& from, const Dense& a, const Dense& b) {
    const Dense product = poly::multiply(a, b, from.size());
    for (std::size_t i = 0; i < product.size(); ++i)
        from[i] = from[i] - product[i];
}

} // namespace

AdicFactors::AdicFactors(const FactorTree& tree, const Dense& f)
    : tree_(tree), f_(f), modulus_(tree.field.p), step_(modulus_), inverses_(tree.nodes.size()),
      divisors_(tree.nodes.size()) {
    for (const FactorTree::Node& node : tree.nodes)
        products_.push_back(integers_of(node.product, node.product.size()));
}

Dense AdicFactors::quotient_by(const Dense& a, const Integer& unit, const Integer& modulus) {
    Integer inverse;
    Integer unused;
    cln::xgcd(unit, modulus, &inverse, &unused);
    return poly::reduced(poly::multiply(a, {inverse}), Divisor(modulus));
}

void AdicFactors::raise_to(std::size_t bits) {
    if (bit_size(modulus_) > bits)
        return;
    // The last step may overshoot.
    const Integer most = cln::expt_pos(Integer(tree_.field.p),
                                       Integer((bits + bits / 4) / (zp::modulus_bits - 1) + 2)) *
                         step_.value();
    const Dense monic = quotient_by(f_, f_.back(), most);
    while (bit_size(modulus_) <= bits) {
        lift_factors(monic);
        if (bits > bit_size(modulus_) + most_linear_steps * bit_size(step_.value()))
            lift_inverses();
    }
}

void AdicFactors::lift_factors(const Dense& monic) {
    products_.back() = monic;
    for (std::size_t node = products_.size(); node-- > tree_.leaves;) {
        Dense& g = products_[tree_.nodes[node].children[0]];
        Dense& h = products_[tree_.nodes[node].children[1]];
        Dense error(products_[node].begin(), products_[node].end() - 1);
        subtract_product(error, g, h);
        correct(node, std::move(error), modulus_, g, h);
    }
    modulus_ = modulus_ * step_.value();
}

// With s h + t g = 1 - e, the same corrections as for the factors make up for e.
void AdicFactors::lift_inverses() {
    for (std::size_t node = tree_.leaves; node < products_.size(); ++node) {
        const auto [left, right] = tree_.nodes[node].children;
        auto& [s, t] = inverses_[node];
        if (s.empty()) {
            s = integers_of(tree_.nodes[node].inverses[0], products_[left].size() - 1);
            t = integers_of(tree_.nodes[node].inverses[1], products_[right].size() - 1);
        }
        Dense error(products_[node].size() - 1);
        error[0] = 1;
        subtract_product(error, s, products_[right]);
        subtract_product(error, t, products_[left]);
        correct(node, std::move(error), step_.value(), s, t);
        divisors_[node].clear();
    }
    step_ = Divisor(cln::square(step_.value()));
}

void AdicFactors::correct(std::size_t node, Dense error, const Integer& unit, Dense& first,
                          Dense& second) {
    for (Integer& coefficient : error)
        coefficient = cln::exquo(coefficient, unit);
    Pair changes;
    if (step_.value() == tree_.field.p) {
        zp::Poly image = modular::residues_of(tree_.field, error);
        zp::trim(image);
        const auto [of_first, of_second] = tree_.corrections(node, image);
        changes = {integers_of(of_first, of_first.size()),
                   integers_of(of_second, of_second.size())};
    } else {
        error = poly::reduced(std::move(error), step_);
        for (std::size_t side = 0; side < 2; ++side) {
            if (divisors_[node].size() == side)
                divisors_[node].emplace_back(products_[tree_.nodes[node].children[side]], step_);
            changes[side] =
                divisors_[node][side].remainder(poly::multiply(error, inverses_[node][side]));
        }
    }
    for (std::size_t side = 0; side < 2; ++side)
        for (std::size_t i = 0; i < changes[side].size(); ++i) {
            Integer& coefficient = (side == 0 ? first : second)[i];
            coefficient = coefficient + changes[side][i] * unit;
        }
}

} // namespace ginac_sqfree::factor
