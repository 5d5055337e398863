#include "expr/generators/compound_roots.h"

#include "expr/branches.h"
#include "expr/message.h"
#include "field/adjoin_root.h"
#include "poly/termwise.h"
#include "support/limits.h"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using GiNaC::numeric;
using poly::Polynomial;

/// All roots of the radicand are powers of the one of this index.
std::uint32_t common_index(const ex& radicand, const std::vector<Atom>& atoms) {
    Integer index = 1;
    for (const Atom& atom : atoms)
        if (atom.is_compound_root() && atom.base.is_equal(radicand))
            index = cln::lcm(index, cln::denominator(atom.exponent));
    limits::field_degree.check(cln::double_approx(index));
    return cln::cl_I_to_uint(index);
}

ex principal_root(const ex& radicand, std::uint32_t index) {
    return principal_power(radicand, numeric(1, index));
}

poly::Product adjoined(const ex& radicand, FieldElement value, std::uint32_t index,
                       Generators& generators) {
    const AdjoinedRoot root = adjoin_root(generators.ring.field, std::move(value), index);
    for (const auto& [factor, own_index] : root.new_generators)
        generators.written_generators.push_back(numeric(factor) *
                                                principal_root(radicand, own_index));
    return {root.value.scale, {{poly::share(Polynomial(root.value.value)), 1}}};
}

/// a / b, if that is a positive number: the one factor that leaves a root on every branch.
std::optional<Rational> positive_ratio(const gcd::Fraction& a, const gcd::Fraction& b) {
    const auto are_parallel = [](const Polynomial& x, const Polynomial& y) {
        return poly::are_equal(poly::primitive_part(x), poly::primitive_part(y));
    };
    const auto content = [](const gcd::Fraction& x) {
        return Rational(poly::signed_content(x.numerator)) / poly::signed_content(x.denominator);
    };
    if (!are_parallel(a.numerator, b.numerator) || !are_parallel(a.denominator, b.denominator) ||
        cln::minusp(content(a) / content(b)))
        return std::nullopt;
    return content(a) / content(b);
}

/// The root as a number times a power of a parameter.
std::pair<poly::Product, poly::Power> as_parameter(const ex& radicand, gcd::Fraction value,
                                                   std::uint32_t index, Generators& generators) {
    for (const algebraic::Relation& known : generators.roots)
        if (const auto ratio = positive_ratio(value, known.value);
            ratio && known.index % index == 0)
            return {adjoined(numeric(*ratio), {*ratio, {{0, 1}}}, index, generators),
                    {known.w, known.index / index}};
    const auto w = static_cast<poly::Variable>(generators.ring.variables++);
    limits::variables.check(approx(generators.ring.variables));
    generators.list.push_back(
        {{radicand, 1}, Rational(1) / index, principal_root(radicand, index)});
    generators.roots.push_back({w, index, std::move(value)});
    return {{}, {w, 1}};
}

} // namespace

GiNaC::exvector radicands_of(const std::vector<Atom>& atoms, ValueTests tests) {
    GiNaC::exset distinct;
    for (const Atom& atom : atoms)
        if (atom.is_compound_root())
            distinct.insert(atom.base);
    Summaries summaries(tests);
    const auto rank = [&](const ex& radicand) {
        const Summary& summary = summaries.of(radicand);
        return std::tuple(summary.depth, -long{common_index(radicand, atoms)}, summary.name,
                          summary.negated);
    };
    GiNaC::exvector radicands(distinct.begin(), distinct.end());
    std::sort(radicands.begin(), radicands.end(),
              [&](const ex& a, const ex& b) { return rank(a) < rank(b); });
    return radicands;
}

void define_roots(const ex& radicand, const poly::Product& value, const std::vector<Atom>& atoms,
                  Generators& generators) {
    const poly::Ring& ring = generators.ring;
    const std::uint32_t index = common_index(radicand, atoms);
    if (value.is_zero())
        throw HiddenZero(describe(radicand) +
                         " is under a root, but is zero or divides by zero; simplify it");
    gcd::Fraction fraction = algebraic::as_fraction(ring, value);
    if (generators.has_free_variable(fraction) ||
        (generators.main_variables == 0 && has_symbol(radicand)))
        refuse(principal_root(radicand, index),
               std::string("is a root of an expression in the variables; ") +
                   (kind_of(radicand) == Kind::sum
                        ? "replace it by a symbol and eliminate a variable, as in y = w^2-1 for w "
                          "= sqrt(y+1)"
                        : "write it as a product of roots, as in sqrt(x)*sqrt(y), if that holds "
                          "for your values, or substitute a symbol for it"));

    poly::Product number;
    std::optional<poly::Power> parameter;
    if (fraction.numerator.is_constant() && fraction.denominator.is_constant())
        number = adjoined(radicand, algebraic::constant_of(ring, fraction), index, generators);
    else
        std::tie(number, parameter) =
            as_parameter(radicand, std::move(fraction), index, generators);
    for (std::size_t i = 0; i < atoms.size(); ++i) {
        if (!atoms[i].is_compound_root() || !atoms[i].base.is_equal(radicand))
            continue;
        const Integer exponent = cln::numerator(atoms[i].exponent * index);
        poly::Product power;
        power.include_product(number, exponent);
        Meaning& meaning = generators.meanings[i];
        meaning.constant = algebraic::constant_of(ring, algebraic::as_fraction(ring, power));
        if (parameter)
            meaning.powers = {{parameter->variable(), exponent * parameter->exponent()}};
    }
}

} // namespace ginac_sqfree::expr
