#include "expr/read/request.h"

#include "expr/generators/compound_roots.h"
#include "expr/generators/related.h"
#include "expr/message.h"
#include "expr/read/apply_relations.h"
#include "expr/read/evaluate.h"
#include "field/adjoin_root.h"
#include "structure/decompose_product.h"
#include "support/limits.h"

#include <algorithm>
#include <map>
#include <optional>
#include <stdexcept>
#include <utility>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using poly::Product;

void keep_input_sum(const ex& source, const Product& value, Reading& reading) {
    if (reading.generators.meanings.empty() && value.factors.size() == 1 &&
        value.factors[0].base->size() >= shortest_input_sum)
        reading.input_sums.push_back({source, value.scale, value.factors[0].base});
}

/// Evaluates the nodes in order, and releases each value with its last use.
std::vector<Product> evaluate(Syntax& syntax, Reading& reading) {
    std::vector<std::size_t> uses_left(syntax.nodes.size());
    for (const Node& node : syntax.nodes)
        for (const Node::Operand& operand : node.operands)
            ++uses_left[operand.node];
    std::vector<Product> values;
    values.reserve(syntax.nodes.size());
    for (const Node& node : syntax.nodes) {
        try {
            values.push_back(next_value(syntax, reading.generators, values));
        } catch (const LimitError& limit) {
            throw std::length_error(limit_message(node.source, limit));
        }
        if (node.is_sum && node.operands.empty())
            keep_input_sum(node.source, values.back(), reading);
        for (const Node::Operand& operand : node.operands)
            if (--uses_left[operand.node] == 0)
                values[operand.node] = {};
    }
    return values;
}

bool is_zero_value(const ex& e);
bool is_constant_value(const ex& e);

/// Parses a further expression in the same atoms, and returns its nodes apart.
std::vector<Node> parse_apart(const ex& e, Syntax& syntax) {
    std::vector<Node> own = std::exchange(syntax.nodes, {});
    syntax = parse(e, std::move(syntax));
    return std::exchange(syntax.nodes, std::move(own));
}

/// One reading of the input, in which the functions obey the given identities.
class Reader {
public:
    Reader(const Request& request, const std::vector<Identity>& identities, Reading& result)
        : reading(result), tests{is_zero_value, is_constant_value, request.takes_any_object} {
        for (Integer unity = 1;; syntax_ = {}) {
            try {
                run(request, identities, unity);
                return;
            } catch (const MissingRootOfUnity& missing) {
                unity = unity * missing.order;
                relations.clear();
            }
        }
    }

    Reading& reading;
    const ValueTests tests;
    algebraic::Relations relations; ///< Those of the identities, then those of the roots.
    bool has_compound_roots = false;

private:
    void run(const Request& request, const std::vector<Identity>& identities,
             const Integer& unity) {
        syntax_.atoms.takes_any_object = request.takes_any_object;
        syntax_ = parse(request.first, std::move(syntax_));
        const std::size_t first_root = syntax_.nodes.size() - 1;
        if (request.second != nullptr)
            syntax_ = parse(*request.second, std::move(syntax_));
        std::vector<poly::Variable> listed;
        if (GiNaC::is_a<GiNaC::lst>(request.vars))
            for (const ex& variable : GiNaC::ex_to<GiNaC::lst>(request.vars))
                listed.push_back(parse_variable(variable, syntax_.atoms));
        else
            listed.push_back(parse_variable(request.vars, syntax_.atoms));
        if (!is_one(unity))
            syntax_.atoms.number_of(-1, 1 / Rational(unity));

        // The list of atoms grows as radicands are parsed.
        std::map<ex, std::vector<Node>, GiNaC::ex_is_less> radicands;
        for (std::size_t i = 0; i < syntax_.atoms.list().size(); ++i) {
            if (request.stands_in && std::count(listed.begin(), listed.end(), i) == 0 &&
                request.stands_in(syntax_.atoms.list()[i], tests))
                syntax_.atoms.let_stand_in(i);
            if (syntax_.atoms.list()[i].is_compound_root())
                if (const auto [at, is_new] = radicands.try_emplace(syntax_.atoms.list()[i].base);
                    is_new)
                    at->second = parse_apart(at->first, syntax_);
        }
        std::vector<std::vector<Node>> values;
        for (const Identity& identity : identities)
            values.push_back(parse_apart(identity.value, syntax_));

        reading.generators = find_generators(syntax_.atoms.list(), listed, tests);
        for (std::size_t i = 0; i < identities.size(); ++i)
            add_identity(identities[i], reduced_value(std::move(values[i])));
        has_compound_roots = !radicands.empty();
        if (has_compound_roots)
            for (const ex& radicand : radicands_of(syntax_.atoms.list(), tests))
                add_roots(radicand, reduced_value(std::move(radicands.at(radicand))));

        std::vector<Product> results = evaluate(syntax_, reading);
        reading.value = std::move(results[first_root]);
        if (request.second != nullptr)
            reading.second = std::move(results.back());
    }

    Product reduced_value(std::vector<Node> nodes) {
        std::swap(nodes, syntax_.nodes);
        Product value = std::move(evaluate(syntax_, reading).back());
        std::swap(nodes, syntax_.nodes);
        return algebraic::reduced(reading.generators.ring, relations, std::move(value));
    }

    /// Variables are independent by definition, so an identity that has one is left out.
    void add_identity(const Identity& identity, const Product& value) {
        Generators& generators = reading.generators;
        exact::Fraction fraction = algebraic::as_fraction(generators.ring, value);
        for (std::size_t x = generators.main_variables; x < generators.list.size(); ++x) {
            const Generator& generator = generators.list[x];
            if (!generator.function().is_equal(identity.function) ||
                generators.has_main_variable(fraction))
                continue;
            const Rational index =
                generator.family.base && !value.is_zero() ? identity.power / generator.step : 1;
            limits::field_degree.check(cln::double_approx(index));
            if (identity.has_root_of_unity && fraction.numerator.is_constant() &&
                fraction.denominator.is_constant())
                generators.named_numbers.push_back(
                    {identity.function, algebraic::constant_of(generators.ring, fraction)});
            relations.push_back({static_cast<poly::Variable>(x),
                                 cln::cl_I_to_uint(cln::numerator(index)), std::move(fraction)});
            generators.prefers_cosines = generators.prefers_cosines || identity.has_root_of_unity;
            return;
        }
    }

    void add_roots(const ex& radicand, const Product& value) {
        const algebraic::Relations& roots = reading.generators.roots;
        const std::size_t known = roots.size();
        define_roots(radicand, value, syntax_.atoms.list(), reading.generators);
        if (roots.size() > known)
            relations.push_back(roots.back());
    }

    Syntax syntax_;
};

/// e times a new symbol, which remains a variable if those of e are all under roots.
Reading read_multiple(const ex& e) {
    Reading reading;
    const Reader reader({GiNaC::mul(e, GiNaC::symbol("t")).hold(), nullptr, GiNaC::lst{}}, {},
                        reading);
    apply_relations(reading, reader.relations);
    return reading;
}

bool is_zero_value(const ex& e) {
    return read_multiple(e).value.is_zero();
}

bool is_constant_value(const ex& e) {
    const Reading reading = read_multiple(e);
    return structure::decompose_product(reading.generators.ring, reading.value,
                                        reading.generators.main_variables, formula::B)
               .pieces.size() <= 1;
}

/// The second reading, if identities between the functions matter and can be decided. Where they
/// change nothing, the first is preferred: its number field is smaller, and spelled as the
/// caller's.
std::optional<Reading> read_with_identities(const Request& request, const Reader& first,
                                            GiNaC::exvector& given_up) {
    std::vector<Identity> identities;
    try {
        identities = identities_among(first.reading.generators, first.tests, given_up);
        if (identities.empty())
            return std::nullopt;
        Reading reading;
        const Reader second(request, identities, reading);
        if (apply_relations(reading, second.relations) || second.has_compound_roots)
            return reading;
        return std::nullopt;
    } catch (const HiddenZero&) {
        throw;
    } catch (const InputError&) {
        if (first.has_compound_roots)
            throw;
    } catch (const std::length_error&) { // The functions then stay independent,
    } catch (const std::domain_error&) { // as they do if an argument has no value.
    }
    for (const Identity& identity : identities)
        given_up.push_back(identity.function);
    if (given_up.empty())
        given_up.push_back(request.first);
    return std::nullopt;
}

} // namespace

std::vector<Product> read_all(const GiNaC::exvector& inputs, Reading& reading) {
    Syntax syntax;
    std::vector<std::size_t> roots;
    for (const ex& input : inputs) {
        syntax = parse(input, std::move(syntax));
        roots.push_back(syntax.nodes.size() - 1);
    }
    for (const Atom& atom : syntax.atoms.list())
        if (atom.is_compound_root())
            refuse(atom.written(), "is the root of a sum; substitute a symbol for it");
    reading.generators =
        find_generators(syntax.atoms.list(), {}, {is_zero_value, is_constant_value, false});
    std::vector<Product> all = evaluate(syntax, reading);
    reading.input_sums.clear(); // Each result would search them all.
    std::vector<Product> values;
    for (const std::size_t root : roots)
        values.push_back(std::move(all[root]));
    return values;
}

Reading read_request(const Request& request) {
    Reading reading;
    const Reader first(request, {}, reading);
    if (reading.generators.meanings.empty())
        return reading;
    GiNaC::exvector given_up;
    if (std::optional<Reading> second = read_with_identities(request, first, given_up))
        reading = std::move(*second);
    else
        apply_relations(reading, first.relations);
    reading.given_up = std::move(given_up);
    return reading;
}

} // namespace ginac_sqfree::expr
