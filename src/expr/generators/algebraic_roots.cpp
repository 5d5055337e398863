#include "expr/generators/algebraic_roots.h"

#include "balls/refine.h"
#include "expr/root_of.h"
#include "factor/factor.h"
#include "field/principal_value.h"
#include "gcd/gcd.h"
#include "poly/dense.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "support/limits.h"

#include <algorithm>
#include <numeric>

namespace ginac_sqfree::expr {
namespace {

using balls::Ball;
using GiNaC::ex;
using poly::Polynomial;

/// The root as an element of the field, which is extended unless it holds the root already.
/// `minimal` is the root's polynomial, less the roots that were adjoined before. If there are none,
/// it is irreducible over Q, and stays so over a field of coprime degree.
FieldElement adjoined(const ex& held, poly::Shared minimal, bool is_first, Generators& generators) {
    NumberField& field = generators.ring.field;
    const std::size_t n = poly::degree_in(*minimal, 0);
    const balls::Enclosure number = enclosure_of(held);
    if (n > 1)
        limits::root_of_degree.check(approx(field.degree() * n));
    if (n > 1 && (!is_first || std::gcd(field.degree(), n) > 1)) {
        Subfield whole(field);
        for (const FieldGenerator& generator : field.generators())
            whole.adjoin({{generator.stride, 1}});
        minimal =
            vanishing_at(field, factor::irreducible_factors({{1, field}, whole}, minimal), number);
    }

    // With the leading coefficient l, the generator is l times the root: an algebraic integer.
    const auto degree = static_cast<std::uint32_t>(poly::degree_in(*minimal, 0));
    const Integer l = poly::lead_of(*minimal);
    const auto stride = static_cast<BasisIndex>(field.degree());
    Algebraic relation;
    for (std::size_t i = 0; i < minimal->size(); ++i)
        if (const auto k = static_cast<BasisIndex>(minimal->monomial(i).degree()); k < degree)
            relation.push_back(
                {minimal->basis(i) + k * stride,
                 -minimal->coefficient(i) * cln::numerator(checked_power(l, degree - 1 - k))});
    if (degree == 1)
        return {1 / Rational(l), collected(std::move(relation))};
    field.extend({0, degree, degree, collected(std::move(relation)), stride,
                  [=](balls::Bits bits) { return number(bits) * Ball(l, bits); }});
    generators.written_generators.push_back(GiNaC::numeric(l) * held);
    return {1 / Rational(l), {{stride, 1}}};
}

} // namespace

poly::Shared vanishing_at(const NumberField& field, std::vector<poly::Shared> factors,
                          const balls::Enclosure& number) {
    balls::refine(64, {}, [&](balls::Bits bits) {
        const auto is_not_zero = [&](const poly::Shared& a) {
            Ball value(0, bits);
            for (const auto& [k, row] : poly::rows_of(*a, 0))
                value = value + principal_value(field, poly::algebraic_of(row), 1, bits) *
                                    pow(number(bits), Integer(k));
            return !value.may_be_zero();
        };
        if (factors.size() > 1)
            factors.erase(std::remove_if(factors.begin(), factors.end(), is_not_zero),
                          factors.end());
        return factors.size() <= 1;
    });
    return factors.at(0);
}

void define_algebraic_roots(const std::vector<Atom>& atoms, Generators& generators) {
    // In an order that does not depend on that of GiNaC's terms, and the lowest degrees first.
    using Key = std::tuple<std::size_t, poly::Dense, cln::cl_R, cln::cl_R>;
    std::map<Key, std::vector<std::size_t>> places;
    for (std::size_t i = 0; i < atoms.size(); ++i)
        if (atoms[i].is_algebraic_root()) {
            const poly::Dense p = minimal_polynomial(atoms[i].base);
            const cln::cl_N z = value_of(atoms[i].base.op(1));
            places[{p.size(), p, cln::realpart(z), cln::imagpart(z)}].push_back(i);
        }
    const poly::Dense* last = nullptr;
    Polynomial rest;
    Polynomial last_factor;
    for (const auto& [key, same] : places) {
        const poly::Dense& p = std::get<1>(key);
        const bool is_first = last == nullptr || *last != p;
        rest = is_first ? poly::polynomial_of(p, 0)
                        : gcd::cofactor({1, generators.ring.field}, rest, last_factor);
        const FieldElement root =
            adjoined(atoms[same[0]].base, poly::share(rest), is_first, generators);
        const Polynomial x(cln::denominator(root.scale), 0, 1);
        const Polynomial constant(root.value);
        last_factor =
            poly::primitive_part(poly::sum({{&x, 1}, {&constant, -cln::numerator(root.scale)}}));
        last = &p;
        for (const std::size_t i : same) {
            FieldElement& value = generators.meanings[i].constant.emplace(root);
            if (cln::minusp(atoms[i].exponent)) {
                value = algebraic::constant_of(generators.ring,
                                               {Polynomial(1), Polynomial(root.value)});
                value.scale = value.scale / root.scale;
            }
        }
    }
}

} // namespace ginac_sqfree::expr
