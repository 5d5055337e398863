#include "expr/read/interpret.h"

#include "algebraic/separate.h"
#include "expr/generators/algebraic_roots.h"
#include "expr/generators/compound_roots.h"
#include "expr/message.h"
#include "expr/read/parse.h"
#include "expr/read/substitute.h"
#include "gcd/gcd.h"
#include "gcd/sum.h"
#include "poly/divide.h"
#include "poly/product.h"
#include "support/limits.h"

#include <cln/complex.h>

#include <algorithm>
#include <map>
#include <utility>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using poly::Polynomial;
using poly::Product;

/// The value of the next node, from those of the nodes before it. It takes that node's terms.
Product next_value(Nodes& nodes, Atoms& atoms, const Generators& generators,
                   const std::vector<Product>& values) {
    Node& node = nodes[values.size()];
    Product own = substitute(generators, std::move(node.terms));
    own.include(node.denominator, -1);
    if (!node.is_sum) {
        for (const auto& [operand, weight] : node.operands) {
            const auto& exponent = cln::the<Integer>(weight);
            if (values[operand].is_zero() && !cln::plusp(exponent))
                throw HiddenZero(describe(nodes[operand].source) +
                                 " is zero, so this is a division by zero; check the denominator");
            own.include_product(values[operand], exponent);
        }
        if (own.is_zero())
            own.factors.clear();
        // Shared sub-expressions could otherwise double the factors at every level.
        own.merge_repeated_bases();
        return own;
    }
    if (node.operands.empty())
        return own;
    std::vector<Product> addends{std::move(own)};
    for (const auto& [operand, coefficient] : node.operands) {
        Product real = values[operand];
        if (!is_rational(coefficient)) {
            Product& imaginary = addends.emplace_back(
                substitute(generators, Polynomial(1, atoms.imaginary_unit(), 1)));
            imaginary.include_product(real, 1);
            imaginary.scale = imaginary.scale * cln::the<Rational>(cln::imagpart(coefficient));
        }
        real.scale = real.scale * cln::the<Rational>(cln::realpart(coefficient));
        addends.push_back(std::move(real));
    }
    return gcd::sum(generators.ring, std::move(addends));
}

/// Evaluates the nodes in order, and releases each value with its last use.
Product evaluate(Nodes nodes, Atoms& atoms, Reading& reading, std::optional<ex>& place) {
    std::vector<std::size_t> uses_left(nodes.size());
    for (const Node& node : nodes)
        for (const Node::Operand& operand : node.operands)
            ++uses_left[operand.node];
    std::vector<Product> values;
    values.reserve(nodes.size());
    for (const Node& node : nodes) {
        place = node.source;
        const Product& value =
            values.emplace_back(next_value(nodes, atoms, reading.generators, values));
        if (node.is_sum && node.operands.empty() && reading.generators.meanings.empty() &&
            value.factors.size() == 1 && value.factors[0].base->size() >= shortest_input_sum)
            reading.input_sums.push_back({node.source, value.scale, value.factors[0].base});
        for (const Node::Operand& operand : node.operands)
            if (--uses_left[operand.node] == 0)
                values[operand.node] = {};
    }
    place.reset();
    return std::move(values.back());
}

/// Free variables are independent by definition, so an identity that has one is left out.
void add_identity(const Identity& identity, const Product& value, Reading& reading) {
    Generators& generators = reading.generators;
    gcd::Fraction fraction = algebraic::as_fraction(generators.ring, value);
    for (std::size_t x = generators.free_variables; x < generators.list.size(); ++x) {
        const Generator& generator = generators.list[x];
        if (!generator.function().is_equal(identity.function) ||
            generators.has_free_variable(fraction))
            continue;
        const Rational index =
            generator.family.base && !value.is_zero() ? identity.power / generator.step : 1;
        limits::field_degree.check(cln::double_approx(index));
        if (identity.has_root_of_unity && fraction.numerator.is_constant() &&
            fraction.denominator.is_constant())
            generators.named_numbers.push_back(
                {identity.function, algebraic::constant_of(generators.ring, fraction)});
        reading.relations.push_back({static_cast<poly::Variable>(x),
                                     cln::cl_I_to_uint(cln::numerator(index)),
                                     std::move(fraction)});
        generators.prefers_cosines = generators.prefers_cosines || identity.has_root_of_unity;
        return;
    }
}

bool is_zero_value(const ex& e) {
    // The new symbol remains a variable if those of e are all under roots.
    return read({{GiNaC::mul(e, GiNaC::symbol("t")).hold()}, GiNaC::lst{}, StandIns::nowhere})
        .value()
        .is_zero();
}

/// The relations then leave the factors in functions alone as they are written.
void split_off_contents(const algebraic::Extension& extension, poly::Product& value) {
    for (const auto& [base, exponent] : std::exchange(value.factors, {})) {
        const poly::Shared content = poly::share(gcd::content(
            extension.ring, *base, [&](poly::Variable x) { return extension.is_main(x); }));
        if (content->is_constant() || !extension.has_main(*base)) {
            value.include(base, exponent);
            continue;
        }
        const poly::Quotient rest = poly::divide(extension.ring, *base, *content).value();
        value.include(content, exponent);
        value.include(poly::share(rest.numerator), exponent);
        value.include(Rational(rest.denominator), -exponent);
    }
}

/// Makes numbers of the functions in the unit that are algebraic, so that they can cancel.
void evaluate_unit(const algebraic::Extension& extension, poly::Product& value) {
    algebraic::Relations numbers;
    for (const algebraic::Relation& relation : extension.relations)
        if (relation.value.numerator.is_constant() && relation.value.denominator.is_constant())
            numbers.push_back(relation);
    poly::Product unit{value.scale, {}};
    for (const poly::Factor& factor : std::exchange(value.factors, {}))
        (extension.has_main(*factor.base) ? value : unit).factors.push_back(factor);
    unit = algebraic::reduced(extension.ring, numbers, std::move(unit));
    value.scale = unit.scale;
    value.factors.insert(value.factors.end(), unit.factors.begin(), unit.factors.end());
}

} // namespace

ValueTests value_tests(const Plan& plan) {
    return {is_zero_value, plan.tolerance == Plan::Tolerance::all_atoms};
}

void interpret(const Request& request, const Plan& plan, const std::vector<Identity>& identities,
               Reading& reading, std::optional<ex>& place) {
    const ValueTests tests = value_tests(plan);
    Atoms atoms;
    atoms.takes_any_object = tests.takes_any_object;
    std::vector<Nodes> inputs;
    for (const ex& input : request.inputs) {
        inputs.push_back(parse(input, atoms));
        reading.is_expanded = reading.is_expanded && inputs.back().back().operands.empty();
    }
    for (const ex& number : request.adjoined)
        parse(number, atoms);
    std::vector<poly::Variable> listed;
    for (const ex& variable : elements(plan.variable.value_or(request.variables)))
        listed.push_back(parse_variable(variable, atoms));

    // The list of atoms grows as radicands are parsed.
    std::map<ex, Nodes, GiNaC::ex_is_less> radicands;
    for (std::size_t i = 0; i < atoms.list().size(); ++i) {
        if (plan.lets_stand_in(request, atoms.list()[i], tests) &&
            std::count(listed.begin(), listed.end(), i) == 0)
            atoms.let_stand_in(i);
        if (atoms.list()[i].is_compound_root())
            if (const auto [at, is_new] = radicands.try_emplace(atoms.list()[i].base); is_new)
                at->second = parse(at->first, atoms);
    }
    const std::size_t written = atoms.list().size();
    if (const Integer& unity = plan.roots_of_unity[identities.empty() ? 0 : 1]; !is_one(unity))
        atoms.number_of(-1, 1 / Rational(unity));
    std::vector<Nodes> right_sides;
    for (const Identity& identity : identities)
        right_sides.push_back(parse(identity.value, atoms));

    Generators& generators = reading.generators = find_generators(atoms.list(), listed, tests);
    const auto reduced_value = [&](Nodes& nodes) {
        return algebraic::reduced(generators.ring, reading.relations,
                                  evaluate(std::move(nodes), atoms, reading, place));
    };
    if (!generators.meanings.empty())
        define_algebraic_roots(atoms.list(), generators);
    for (std::size_t i = 0; i < identities.size(); ++i)
        add_identity(identities[i], reduced_value(right_sides[i]), reading);
    reading.has_compound_roots = !radicands.empty();
    for (const ex& radicand : radicands_of(atoms.list(), tests)) {
        const std::size_t known = generators.roots.size();
        define_roots(radicand, reduced_value(radicands.at(radicand)), atoms.list(), generators);
        if (generators.roots.size() > known)
            reading.relations.push_back(generators.roots.back());
    }

    for (std::size_t i = 0; i < std::min(written, generators.meanings.size()); ++i)
        if (const std::optional<FieldElement>& number = generators.meanings[i].constant)
            reading.written_numbers.push_back(number->value);
    for (Nodes& nodes : inputs)
        reading.values.push_back(evaluate(std::move(nodes), atoms, reading, place));
}

bool apply_relations(Reading& reading) {
    if (reading.relations.empty())
        return false;
    const Generators& generators = reading.generators;
    const algebraic::Extension extension{generators.ring, generators.free_variables,
                                         reading.relations};
    if (generators.free_variables < generators.main_variables)
        for (Product& value : reading.values)
            split_off_contents(extension, value);
    const bool was_needed = algebraic::separate(extension, reading.values);
    for (Product& value : reading.values) {
        value = algebraic::reduced(generators.ring, generators.roots, std::move(value));
        if (was_needed)
            evaluate_unit(extension, value);
    }
    return was_needed;
}

} // namespace ginac_sqfree::expr
