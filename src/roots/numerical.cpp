#include "roots/numerical.h"

#include "expr/ball_evaluator.h"
#include "expr/generators/reading.h"
#include "field/principal_value.h"
#include "poly/monomials.h"
#include "poly/termwise.h"

namespace ginac_sqfree::roots {

using balls::Ball;

BallRows coefficient_balls(const NumberField& field, const poly::Polynomial& f, poly::Variable x,
                           balls::Bits bits, const std::function<Ball(poly::Variable)>& value_of) {
    std::map<BasisIndex, Ball> elements;
    std::map<std::pair<poly::Variable, poly::Exponent>, Ball> powers;
    BallRows rows;
    for (std::size_t i = 0; i < f.size(); ++i) {
        Ball term(f.coefficient(i), bits);
        if (const BasisIndex basis = f.basis(i); basis != 0) {
            if (elements.count(basis) == 0)
                elements.emplace(basis, principal_value(field, {{basis, 1}}, 1, bits));
            term = elements.at(basis) * term;
        }
        for (const poly::Power power : f.monomial(i)) {
            const std::pair key(power.variable(), power.exponent());
            if (key.first == x)
                continue;
            if (powers.count(key) == 0)
                powers.emplace(key, pow(value_of(key.first), Integer(key.second)));
            term = powers.at(key) * term;
        }
        if (const auto [row, is_new] = rows.try_emplace(f.monomial(i).exponent_of(x), term);
            !is_new)
            row->second = row->second + term;
    }
    return rows;
}

std::vector<Ball> dense(const BallRows& rows, poly::Exponent stride) {
    const auto& [degree, lead] = *rows.rbegin();
    limits::solved_degree.check(approx(degree / stride));
    std::vector<Ball> all(degree / stride + 1, Ball(0, lead.bits()));
    for (const auto& [k, row] : rows)
        all[k / stride] = row;
    return all;
}

Approximate numerical(const expr::Generators& generators, const poly::Shared& f) {
    // The norm of an algebraic integer is at least 1, which bounds how far its terms can cancel.
    const NumberField& field = generators.ring.field;
    const double height = approx(field.degree()) * log2_of(poly::one_norm(*f) * field.growth());
    const auto source = [&generators, f](balls::Bits bits) {
        expr::BallEvaluator evaluator(bits);
        const auto value_of = [&](poly::Variable y) {
            return evaluator(generators.list[y].written);
        };
        return dense(
            coefficient_balls(generators.ring.field, *f, expr::main_variable, bits, value_of));
    };
    return {source, height};
}

} // namespace ginac_sqfree::roots
