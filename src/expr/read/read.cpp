#include "expr/read/read.h"

#include "expr/message.h"
#include "expr/read/evaluate.h"
#include "structure/decompose_product.h"
#include "support/limits.h"

namespace ginac_sqfree::expr {
namespace {

using poly::Product;

void keep_input_sum(const GiNaC::ex& source, const Product& value, Reading& reading) {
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

bool is_zero_value(const GiNaC::ex& e) {
    return read(e, GiNaC::lst{}).value.is_zero();
}

bool is_constant_value(const GiNaC::ex& e) {
    const Reading reading = read(e, GiNaC::lst{});
    return structure::decompose_product(reading.generators.ring, reading.value,
                                        reading.generators.main_variables, formula::B)
        .pieces.empty();
}

} // namespace

Reading read(const GiNaC::ex& f, const GiNaC::ex& vars) {
    Syntax syntax = parse(f);
    std::vector<poly::Variable> listed;
    if (GiNaC::is_a<GiNaC::lst>(vars))
        for (const GiNaC::ex& variable : GiNaC::ex_to<GiNaC::lst>(vars))
            listed.push_back(parse_variable(variable, syntax.atoms));
    else
        listed.push_back(parse_variable(vars, syntax.atoms));
    Reading reading{
        find_generators(syntax.atoms.list(), listed, {is_zero_value, is_constant_value}), {}, {}};
    reading.value = std::move(evaluate(syntax, reading).back());
    return reading;
}

Reading read_pair(const GiNaC::ex& first, const GiNaC::ex& second) {
    Syntax syntax = parse(first);
    const std::size_t first_root = syntax.nodes.size() - 1;
    syntax = parse(second, std::move(syntax));
    Reading reading{
        find_generators(syntax.atoms.list(), {}, {is_zero_value, is_constant_value}), {}, {}};
    std::vector<Product> values = evaluate(syntax, reading);
    reading.value = std::move(values[first_root]);
    reading.second = std::move(values.back());
    return reading;
}

} // namespace ginac_sqfree::expr
