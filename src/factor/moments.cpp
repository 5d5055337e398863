#include "factor/moments.h"

#include "support/call.h"
#include "support/limits.h"

namespace ginac_sqfree::factor {
namespace {

/// Over a number field, several terms share the top monomial.
zp::Residues over_top(const zp::Field& field, zp::Residues values, const modular::Graded& f) {
    zp::scale(field, values, field.inverse(modular::image_of(field, f, values).back()));
    return values;
}

zp::Residues entrywise(const zp::Field& field, zp::Residues a, const zp::Residues& b) {
    field.kernel.multiply(field, a.data(), a.data(), b.data(), a.size());
    return a;
}

} // namespace

zp::Residues rates_of(const zp::Field& field, const poly::Polynomial& monomials, std::size_t top,
                      const modular::Point& l) {
    checkpoint(2 * monomials.powers().size());
    zp::Residues rates(monomials.size());
    for (std::size_t i = 0; i < rates.size(); ++i) {
        Uint128 sum = 0; // The limits on variables and exponents keep it below 2^113.
        for (const poly::Power power : monomials.monomial(i))
            sum += Uint128{l[power.variable()]} * power.exponent();
        rates[i] = sum >> 110 == 0 ? field.reduce(sum) : static_cast<zp::Residue>(sum % field.p);
    }
    const zp::Residue of_top = rates[top];
    for (zp::Residue& rate : rates)
        rate = field.sub(rate, of_top);
    return rates;
}

Moments::Moments(const FactorTree& tree, const modular::Graded& f, zp::Residues values,
                 const modular::Point& l)
    : tree_(tree), field_(tree.field), f_(f), values_(over_top(field_, std::move(values), f)),
      rates_(rates_of(field_, *f.polynomial, f.top_term, l)),
      moments_of_f_(field_, f, entrywise(field_, values_, rates_), rates_),
      transforms_(tree.nodes.size(), std::vector<zp::Residues>(1)), known_(1) {
    for (std::size_t leaf = 0; leaf < tree.leaves; ++leaf)
        known_[0].push_back(tree.nodes[leaf].product);
}

Moments::Moments(const Moments& of, const modular::Point& k)
    : tree_(of.tree_), field_(of.field_), f_(of.f_),
      moments_of_f_(field_, f_,
                    entrywise(field_, of.values_, rates_of(field_, *f_.polynomial, f_.top_term, k)),
                    of.rates_),
      of_(&of), transforms_(tree_.nodes.size()) {}

// At each node, the next coefficients of the children g and h solve h_0 g_m + g_0 h_m = F_m - K,
// where F is the node's series and the cross terms K hold only coefficients that are known.
std::vector<zp::Poly> Moments::lift(zp::Poly coefficient) {
    std::vector<zp::Poly> changes(tree_.nodes.size());
    changes.back() = std::move(coefficient);
    for (std::size_t node = changes.size(); node-- > tree_.leaves;) {
        const auto [g, h] = tree_.nodes[node].children;
        const std::size_t length =
            zp::Field::transform_length(zp::degree(tree_.nodes[node].product));
        zp::Poly known(length, 0);
        cross_terms(g, h).add_to(field_, known);
        known = field_.transform_back(std::move(known));
        zp::trim(known);
        zp::add_scaled(field_, changes[node], known, field_.neg(1));
        auto [of_g, of_h] = tree_.corrections(node, changes[node]);
        transforms_[g].push_back(field_.transform(changes[g] = std::move(of_g), length));
        transforms_[h].push_back(field_.transform(changes[h] = std::move(of_h), length));
    }
    changes.resize(tree_.leaves);
    return changes;
}

// F = g h, so K is the sum of g_i h_(m-i) for 0 < i < m. For a derivation, dF = h dg + g dh, so K
// is the sum of dg_i h_(m-i) + dh_i g_(m-i) for i < m.
zp::SumOfProducts Moments::cross_terms(std::size_t g, std::size_t h) const {
    zp::SumOfProducts sum;
    for (std::size_t i = 0, m = transforms_[g].size(); i < m; ++i)
        if (of_ != nullptr) {
            sum.include(transforms_[g][i], of_->transforms_[h][m - i]);
            sum.include(transforms_[h][i], of_->transforms_[g][m - i]);
        } else if (i > 0) {
            sum.include(transforms_[g][i], transforms_[h][m - i]);
        }
    return sum;
}

zp::Residue Moments::at(std::size_t m, std::size_t factor, std::size_t power_of_t) {
    while (known_.size() <= m) {
        limits::expansion_bytes.check(approx(known_.size() * f_.degree * sizeof(zp::Residue)));
        factorial_ = field_.mul(factorial_, std::max<std::size_t>(known_.size(), 1));
        zp::Poly coefficient = moments_of_f_.next();
        zp::scale(field_, coefficient, field_.inverse(factorial_));
        for (zp::Poly& each : known_.emplace_back(lift(std::move(coefficient))))
            zp::scale(field_, each, factorial_);
    }
    const zp::Poly& moments = known_[m][factor];
    return power_of_t < moments.size() ? moments[power_of_t] : 0;
}

zp::Residues Moments::sequence(std::size_t count, std::size_t factor, std::size_t power_of_t) {
    zp::Residues result(count);
    for (std::size_t m = 0; m < count; ++m)
        result[m] = at(m, factor, power_of_t);
    return result;
}

} // namespace ginac_sqfree::factor
