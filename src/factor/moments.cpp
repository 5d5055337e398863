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
    : field_(tree.field), f_(f), values_(over_top(field_, std::move(values), f)),
      rates_(rates_of(field_, *f.polynomial, f.top_term, l)),
      moments_of_f_(field_, f, entrywise(field_, values_, rates_), rates_),
      lifting_(std::make_unique<SeriesFactors>(tree)), known_(1) {
    for (std::size_t leaf = 0; leaf < tree.leaves; ++leaf)
        known_[0].push_back(tree.nodes[leaf].product);
}

Moments::Moments(const Moments& of, const modular::Point& k)
    : field_(of.field_), f_(of.f_),
      moments_of_f_(field_, f_,
                    entrywise(field_, of.values_, rates_of(field_, *f_.polynomial, f_.top_term, k)),
                    of.rates_),
      lifting_(std::make_unique<DerivedFactors>(*of.lifting_)) {}

zp::Residue Moments::at(std::size_t m, std::size_t factor, std::size_t power_of_t) {
    while (known_.size() <= m) {
        limits::expansion_bytes.check(approx(known_.size() * f_.degree * sizeof(zp::Residue)));
        factorial_ = field_.mul(factorial_, std::max<std::size_t>(known_.size(), 1));
        zp::Poly coefficient = moments_of_f_.next();
        zp::scale(field_, coefficient, field_.inverse(factorial_));
        for (zp::Poly& each : known_.emplace_back(lifting_->next(std::move(coefficient))))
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
