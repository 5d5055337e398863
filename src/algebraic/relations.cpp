#include "algebraic/relations.h"

#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "support/call.h"

#include <algorithm>
#include <map>

namespace ginac_sqfree::algebraic {

using poly::Polynomial;

bool Extension::is_related(poly::Variable x) const {
    return std::any_of(relations.begin(), relations.end(),
                       [&](const Relation& relation) { return relation.w == x; });
}

bool Extension::has_main(const Polynomial& a) const {
    return poly::has_variable_below(a, main_variables);
}

Polynomial Extension::lead_of(const Polynomial& a) const {
    return top_coefficient(ring, a, [&](poly::Variable x) { return is_main(x); });
}

bool is_reduced(const Relations& relations, const Polynomial& a) {
    return std::all_of(relations.begin(), relations.end(), [&](const Relation& relation) {
        return poly::degree_in(a, relation.w) < relation.index;
    });
}

std::pair<Polynomial, poly::Exponent> reduced(const poly::Ring& ring, const Relation& relation,
                                              const Polynomial& a) {
    if (poly::degree_in(a, relation.w) < relation.index)
        return {a, 0};
    checkpoint(50 * a.size());
    std::map<poly::Exponent, Polynomial> digits; // The coefficients of a in w^index.
    for (std::size_t i = 0; i < a.size(); ++i) {
        Polynomial& digit = digits[a.monomial(i).exponent_of(relation.w) / relation.index];
        for (const poly::Power power : a.monomial(i))
            digit.push_power(power.variable(), power.variable() == relation.w
                                                   ? power.exponent() % relation.index
                                                   : power.exponent());
        digit.end_term(a.coefficient(i), a.basis(i));
    }
    const poly::Exponent k = digits.rbegin()->first;
    const poly::Shared numerator = poly::share(relation.value.numerator);
    const poly::Shared denominator = poly::share(relation.value.denominator);
    std::vector<poly::Addend> addends;
    for (auto& [j, digit] : digits) {
        if (j > 0 && numerator->is_zero())
            break;
        poly::Product factor;
        factor.include(numerator, j);
        factor.include(denominator, k - j);
        if (!factor.factors.empty())
            digit = poly::multiply(ring, digit, poly::expand(ring, factor.factors));
        addends.push_back({&digit, cln::numerator(factor.scale)});
    }
    return {poly::sum(addends), k};
}

poly::Product reduced(const poly::Ring& ring, const Relations& relations, poly::Product a) {
    for (auto relation = relations.rbegin(); relation != relations.rend(); ++relation)
        for (const auto& [base, exponent] : std::exchange(a.factors, {})) {
            auto [rest, k] = reduced(ring, *relation, *base);
            if (rest.is_zero())
                return {0, {}};
            a.include(k == 0 ? base : poly::share(std::move(rest)), exponent);
            a.include(poly::share(relation->value.denominator), -exponent * k);
        }
    return a;
}

Polynomial reduced_multiple(const poly::Ring& ring, const Relations& relations, Polynomial a) {
    for (auto relation = relations.rbegin(); relation != relations.rend(); ++relation)
        a = reduced(ring, *relation, a).first;
    return a;
}

gcd::Fraction as_fraction(const poly::Ring& ring, const poly::Product& a) {
    if (a.is_zero())
        return {{}, Polynomial(1)};
    poly::Factors numerator{{poly::share(Polynomial(cln::numerator(a.scale))), 1}};
    poly::Factors denominator{{poly::share(Polynomial(cln::denominator(a.scale))), 1}};
    for (const auto& [base, exponent] : a.factors)
        (cln::plusp(exponent) ? numerator : denominator).push_back({base, cln::abs(exponent)});
    return gcd::lowest_terms(ring,
                             {poly::expand(ring, numerator), poly::expand(ring, denominator)});
}

FieldElement constant_of(const poly::Ring& ring, const gcd::Fraction& a) {
    const poly::Quotient inverse = a.denominator.is_integer()
                                       ? poly::Quotient{Polynomial(1), a.denominator.coefficient(0)}
                                       : modular::inverse(ring, a.denominator);
    const Polynomial value = poly::multiply(ring, a.numerator, inverse.numerator);
    return {1 / Rational(inverse.denominator), poly::algebraic_of(value)};
}

Relations relations_of(const poly::Ring& ring, const Relations& relations,
                       const std::vector<Polynomial>& polynomials) {
    std::vector<bool> occurs(ring.variables);
    const auto note = [&](const Polynomial& a) {
        for (const poly::Power power : a.powers())
            occurs[power.variable()] = true;
    };
    std::for_each(polynomials.begin(), polynomials.end(), note);
    Relations used;
    for (auto relation = relations.rbegin(); relation != relations.rend(); ++relation)
        if (occurs[relation->w]) {
            note(relation->value.numerator);
            note(relation->value.denominator);
            used.push_back(*relation);
        }
    std::reverse(used.begin(), used.end());
    return used;
}

bool has_related(const Relations& relations, const Polynomial& a) {
    return std::any_of(relations.begin(), relations.end(), [&](const Relation& relation) {
        return poly::degree_in(a, relation.w) > 0;
    });
}

} // namespace ginac_sqfree::algebraic
