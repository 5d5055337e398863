#include "algebraic/fibre.h"

#include "field/adjoin_root.h"
#include "poly/termwise.h"
#include "support/limits.h"

#include <set>
#include <utility>

namespace ginac_sqfree::algebraic {

using poly::Polynomial;

std::vector<poly::Variable> parameters_of(const Relations& relations) {
    std::set<poly::Variable> found;
    for (const Relation& relation : relations)
        for (const Polynomial* side : {&relation.value.numerator, &relation.value.denominator})
            for (const poly::Power power : side->powers())
                found.insert(power.variable());
    for (const Relation& relation : relations)
        found.erase(relation.w);
    return {found.begin(), found.end()};
}

Slice Slice::at(poly::Variable y, const Integer& value) const {
    Slice slice{{}, relations};
    for (const Polynomial& a : polynomials)
        slice.polynomials.push_back(poly::value_at(a, y, value));
    for (Relation& relation : slice.relations)
        for (Polynomial* side : {&relation.value.numerator, &relation.value.denominator})
            *side = poly::value_at(*side, y, value);
    return slice;
}

Fibre::Fibre(poly::Ring whole, const Relations& relations, unsigned branch)
    : ring(std::move(whole)) {
    double degree = approx(ring.field.degree());
    for (const Relation& relation : relations)
        limits::field_degree.check(degree *= relation.index);
    for (const auto& [w, index, value] : relations) {
        const poly::Quotient dividend = image(value.numerator);
        const poly::Quotient divisor = image(value.denominator);
        if (divisor.numerator.is_zero() || (dividend.numerator.is_zero() && index > 1))
            throw UnfitPoint{dependent.empty() ? w : dependent[0]};
        FieldElement radicand = constant_of(ring, {dividend.numerator, divisor.numerator});
        radicand.scale = radicand.scale * divisor.denominator / dividend.denominator;
        const std::size_t full_degree = ring.field.degree() * index;
        AdjoinedRoot root;
        try {
            root = adjoin_root(ring.field, std::move(radicand), index);
        } catch (const MissingRootOfUnity&) {
            throw UnfitPoint{w};
        }
        if (ring.field.degree() < full_degree) {
            has_all_branches = has_all_branches && index == 2;
            if (index == 2 && (branch >> dependent.size() & 1) != 0)
                root.value.scale = -root.value.scale;
            dependent.push_back(w);
        }
        for (const auto& [factor, own_index] : root.new_generators)
            generators_.push_back({factor, w, index / own_index});
        values_.push_back({w,
                           1,
                           {poly::scaled(Polynomial(root.value.value), numerator(root.value.scale)),
                            Polynomial(denominator(root.value.scale))}});
    }
}

poly::Quotient Fibre::image(Polynomial a) const {
    poly::Quotient result{std::move(a), 1};
    for (const Relation& relation : values_) {
        auto [numerator, k] = reduced(ring, relation, result.numerator);
        const Rational more = checked_power(relation.value.denominator.coefficient(0), k);
        result = {std::move(numerator), result.denominator * cln::numerator(more)};
    }
    return result;
}

Polynomial Fibre::preimage(const Polynomial& a) const {
    const std::vector<FieldGenerator>& tower = ring.field.generators();
    Polynomial result;
    for (std::size_t i = 0; i < a.size(); ++i) {
        Integer coefficient = a.coefficient(i);
        BasisIndex basis = a.basis(i);
        poly::Exponent exponent = 0;
        for (std::size_t j = generators_.size(); j-- > 0;) {
            const BasisIndex stride = tower[tower.size() - generators_.size() + j].stride;
            for (; basis >= stride; basis -= stride) {
                coefficient = coefficient * generators_[j].factor;
                exponent += generators_[j].exponent;
            }
            if (j == 0 || generators_[j - 1].w != generators_[j].w)
                result.push_power(generators_[j].w, std::exchange(exponent, 0));
        }
        result.add_term(coefficient, basis, a.monomial(i));
    }
    return result;
}

} // namespace ginac_sqfree::algebraic
