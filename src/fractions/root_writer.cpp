#include "fractions/root_writer.h"

#include "expr/branches.h"
#include "expr/precision.h"
#include "expr/sample_point.h"
#include "expr/walk.h"
#include "poly/monomials.h"
#include "support/call.h"
#include "support/limits.h"

#include <numeric>

namespace ginac_sqfree::fractions {
namespace {

using balls::Ball;
using GiNaC::ex;
using poly::Polynomial;
using poly::Product;

/// From two halves, since a chain of products would widen the balls exponentially.
const Ball& power_from(std::map<poly::Exponent, Ball>& powers, poly::Exponent n) {
    if (powers.count(n) == 0)
        powers.emplace(n, power_from(powers, n / 2) * power_from(powers, n - n / 2));
    return powers.at(n);
}

} // namespace

std::optional<poly::Variable> RootWriter::symbol_in(const Polynomial& a) const {
    for (const poly::Power each : a.powers())
        if (each.variable() != z_ &&
            expr::has_symbol(reading_.generators.list[each.variable()].written))
            return each.variable();
    return std::nullopt;
}

bool RootWriter::is_number(const Sum& a) const {
    for (const Product& addend : a)
        for (const poly::Factor& factor : addend.factors)
            if (symbol_in(*factor.base))
                return false;
    return true;
}

const std::map<poly::Exponent, ex>& RootWriter::rows(const poly::Shared& a) {
    const auto [known, is_new] = rows_.try_emplace(a);
    if (is_new)
        for (const auto& [k, row] : poly::rows_of(*a, z_))
            known->second[k] = writer_.polynomial(row);
    return known->second;
}

ex RootWriter::exact(const Sum& a, const ex& root, bool expands) {
    if (a.empty())
        return 0;
    Product free_of_z{a[0].scale, {}};
    GiNaC::exvector factors;
    for (const auto& [base, exponent] : a[0].factors) {
        if (poly::degree_in(*base, z_) == 0) {
            free_of_z.include(base, exponent);
            continue;
        }
        GiNaC::exvector addends;
        for (const auto& [k, row] : rows(base)) {
            const ex power = k == 0 ? 1 : expr::principal_power(root, k);
            for (const ex& term : expr::operands(row, expr::Kind::sum))
                addends.push_back(term * power);
        }
        const ex value = GiNaC::add(addends);
        factors.push_back(expr::principal_power(
            expands && base->size() > 1 ? expr::expand_keeping_branches(value) : value,
            GiNaC::numeric(exponent)));
    }
    factors.push_back(writer_.product(free_of_z));
    return GiNaC::mul(factors);
}

ex RootWriter::rounded(const Sum& a, const balls::Enclosure& root) {
    if (a.empty() || a[0].is_zero())
        return 0;
    if (is_number(a))
        return number_at(a, root);
    Product number{a[0].scale, {}};
    Product free_of_z;
    GiNaC::exvector factors;
    for (const auto& [base, exponent] : a[0].factors)
        if (!symbol_in(*base))
            number.include(base, exponent);
        else if (poly::degree_in(*base, z_) == 0)
            free_of_z.include(base, exponent);
        else
            factors.push_back(
                expr::principal_power(rounded(*base, 1, root), GiNaC::numeric(exponent)));
    return std::accumulate(factors.begin(), factors.end(), number_at({number}, root),
                           std::multiplies<>()) *
           writer_.product(free_of_z);
}

ex RootWriter::rounded(const Polynomial& a, const ex& monomial, const balls::Enclosure& root) {
    const std::optional<poly::Variable> y = symbol_in(a);
    if (!y)
        return number_at({{1, {{poly::share(a), 1}}}}, root) * monomial;
    GiNaC::exvector addends;
    for (const auto& [k, row] : poly::rows_of(a, *y))
        addends.push_back(rounded(
            row, k == 0 ? monomial : monomial * writer_.polynomial(Polynomial(1, *y, k)), root));
    return GiNaC::add(addends);
}

Ball RootWriter::ball_at(const Sum& a, const Ball& z, expr::BallEvaluator& evaluate) {
    const balls::Bits bits = evaluate.bits;
    std::map<poly::Exponent, Ball> powers{{0, {1, bits}}, {1, z}};
    std::map<std::pair<poly::Shared, Integer>, Ball> values;
    Ball sum(0, bits);
    for (Product addend : a) {
        addend.merge_repeated_bases();
        Ball product(addend.scale, bits);
        for (const auto& [base, exponent] : addend.factors) {
            checkpoint(2000);
            const auto [value, is_new] = values.try_emplace({base, exponent}, 0, bits);
            if (is_new) {
                for (const auto& [k, row] : rows(base))
                    value->second = value->second + evaluate(row) * power_from(powers, k);
                value->second = pow(value->second, exponent);
            }
            product = product * value->second;
        }
        sum = sum + product;
    }
    return sum;
}

bool RootWriter::is_seen_to_be_nonzero(const Terms& terms, std::size_t digit,
                                       const balls::Enclosure& root) try {
    constexpr unsigned off_the_axis = 5;
    expr::PointEvaluator evaluate(expr::symbols_in(reading_.inputs), off_the_axis, 256);
    const Ball z = root(evaluate.bits);
    std::vector<Ball> product(digit + 1, {0, evaluate.bits});
    for (std::size_t i = 0; i <= digit && i < terms.numerator.size(); ++i)
        product[i] = ball_at(terms.numerator[i], z, evaluate);
    for (const Series& series : terms.factors) {
        const std::vector<Ball> earlier = product;
        for (std::size_t j = 1; j <= digit && j < series.size(); ++j) {
            const Ball value = ball_at(series[j], z, evaluate);
            for (std::size_t i = j; i <= digit; ++i)
                product[i] = product[i] + earlier[i - j] * value;
        }
    }
    return !product[digit].may_be_zero();
} catch (const LimitError&) {
    return false;
}

ex RootWriter::number_at(const Sum& a, const balls::Enclosure& root) {
    const balls::Bits wanted = expr::bits_of_digits();
    bool is_tested = false;
    return expr::float_of([&](balls::Bits bits) {
        expr::BallEvaluator evaluate(bits);
        const Ball value = ball_at(a, root(bits), evaluate);
        const bool is_zero = value.may_be_zero() && value.is_finite() && bits > 2 * wanted + 256 &&
                             !std::exchange(is_tested, true) && vanishes_(a);
        return is_zero ? Ball(0, bits) : value;
    });
}

} // namespace ginac_sqfree::fractions
