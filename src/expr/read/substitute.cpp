#include "expr/read/substitute.h"

#include "expr/read/term_collector.h"
#include "poly/termwise.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <map>

namespace ginac_sqfree::expr {
namespace {

using poly::Polynomial;
using poly::Product;
using poly::Variable;

/// A term whose exponents may be negative.
struct LaurentTerm {
    FieldElement coefficient;
    std::vector<std::pair<Variable, Integer>> powers;

    Integer& exponent_of(Variable x) {
        const auto found = std::find_if(powers.begin(), powers.end(),
                                        [&](const auto& power) { return power.first == x; });
        return found != powers.end() ? found->second : powers.emplace_back(x, 0).second;
    }
};

/// The powers of the atoms that are numbers of the field, by atom and exponent.
using Powers = std::map<std::pair<Variable, poly::Exponent>, Algebraic>;

const Algebraic& raised(const Generators& generators, Variable atom, poly::Exponent exponent,
                        Powers& known) {
    const Algebraic& a = generators.meanings[atom].constant->value;
    if (exponent == 1)
        return a;
    const auto [at, is_new] = known.try_emplace({atom, exponent});
    if (!is_new)
        return at->second;
    for (const FieldGenerator& each : generators.ring.field.generators())
        if (a.size() == 1 && a[0].basis == each.stride && is_one(a[0].value) &&
            exponent < each.degree)
            return at->second = {{static_cast<BasisIndex>(exponent) * each.stride, 1}};
    return at->second = poly::algebraic_of(poly::power(generators.ring, Polynomial(a), exponent));
}

LaurentTerm meaning_of(const Generators& generators, const Integer& coefficient,
                       poly::Monomial atoms, Powers& known) {
    LaurentTerm term{{coefficient, {}}, {}};
    auto& [scale, value] = term.coefficient;
    for (const poly::Power atom : atoms) {
        const Meaning& meaning = generators.meanings[atom.variable()];
        for (const auto& [x, exponent] : meaning.powers) {
            Integer& total = term.exponent_of(x);
            total = total + exponent * atom.exponent();
        }
        if (!meaning.constant)
            continue;
        if (!is_one(meaning.constant->scale))
            scale = scale * checked_power(meaning.constant->scale, atom.exponent());
        const Algebraic& more = raised(generators, atom.variable(), atom.exponent(), known);
        value = value.empty() ? more : generators.ring.field.multiply(value, more);
    }
    if (value.empty())
        value = {{0, 1}};
    return term;
}

void include_variable(Product& product, Variable x, const Integer& exponent) {
    product.include(poly::share(Polynomial(1, x, 1)), exponent);
}

Product as_product(Polynomial a) {
    if (a.size() > 1)
        return {1, {{poly::share(std::move(a)), 1}}};
    Product product{a.coefficient(0), {}};
    for (const poly::Power power : a.powers())
        include_variable(product, power.variable(), power.exponent());
    return product;
}

/// Renames the atoms of a, and multiplies it by the least monomial that clears their reciprocals.
/// No term has both a symbol and its reciprocal.
Product over_monomial(const Generators& generators, const Polynomial& a) {
    std::map<Variable, poly::Exponent> denominator;
    for (const poly::Power atom : a.powers())
        if (generators.is_reciprocal[atom.variable()]) {
            poly::Exponent& most = denominator[generators.renaming[atom.variable()]];
            most = std::max(most, atom.exponent());
        }
    Polynomial numerator;
    poly::Exponents exponents(generators.ring.variables);
    for (std::size_t i = 0; i < a.size(); ++i) {
        checkpoint(20 * denominator.size());
        for (const auto& [x, most] : denominator)
            exponents[x] = most;
        for (const poly::Power atom : a.monomial(i)) {
            const Variable x = generators.renaming[atom.variable()];
            if (exponents[x] == 0)
                numerator.push_power(x, atom.exponent());
            else if (generators.is_reciprocal[atom.variable()])
                exponents[x] -= atom.exponent();
            else
                limits::exponent.check(approx(exponents[x] += atom.exponent()));
        }
        for (const auto& [x, most] : denominator)
            numerator.push_power(x, exponents[x]);
        numerator.end_term(a.coefficient(i));
    }
    Product product = as_product(std::move(numerator));
    for (const auto& [x, most] : denominator)
        include_variable(product, x, -Integer(most));
    return product;
}

Product renamed(const Generators& generators, Polynomial a) {
    if (!generators.is_reciprocal.empty() &&
        std::any_of(a.powers().begin(), a.powers().end(),
                    [&](poly::Power atom) { return generators.is_reciprocal[atom.variable()]; }))
        return over_monomial(generators, a);
    if (generators.renaming.size() > 1)
        for (poly::Power& power : a.powers())
            power = {generators.renaming[power.variable()], power.exponent()};
    return as_product(std::move(a));
}

} // namespace

Product substitute(const Generators& generators, Polynomial in_atoms) {
    if (in_atoms.is_zero())
        return {0, {}};
    if (generators.meanings.empty())
        return renamed(generators, std::move(in_atoms));

    std::vector<LaurentTerm> terms;
    terms.reserve(in_atoms.size());
    std::map<Variable, Integer> taken_out;
    Powers powers;
    for (std::size_t i = 0; i < in_atoms.size(); ++i) {
        checkpoint(300);
        terms.push_back(
            meaning_of(generators, in_atoms.coefficient(i), in_atoms.monomial(i), powers));
        for (const auto& [x, exponent] : terms.back().powers)
            if (in_atoms.size() == 1)
                taken_out[x] = exponent;
            else if (cln::minusp(exponent))
                taken_out[x] = cln::min(taken_out[x], exponent);
    }
    TermCollector collector;
    for (LaurentTerm& term : terms) {
        for (const auto& [x, exponent] : taken_out) {
            Integer& total = term.exponent_of(x);
            total = total - exponent;
        }
        for (const auto& [basis, value] : term.coefficient.value) {
            for (const auto& [x, exponent] : term.powers) {
                if (exponent > limits::exponent.most)
                    limits::exponent.refuse();
                collector.terms.push_power(x, cln::cl_I_to_ulong(exponent));
            }
            collector.end_term(
                is_one(value) ? term.coefficient.scale : term.coefficient.scale * value, basis);
        }
    }
    Product product{1 / Rational(collector.clear_denominators()), {}};
    const poly::Shared combined = poly::share(poly::sum({{&collector.terms, 1}}));
    if (combined->is_zero())
        return {0, {}};
    product.include(combined, 1);
    for (const auto& [x, exponent] : taken_out)
        include_variable(product, x, exponent);
    return product;
}

} // namespace ginac_sqfree::expr
