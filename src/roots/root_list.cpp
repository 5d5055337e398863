#include "roots/root_list.h"

#include "expr/ball_evaluator.h"
#include "expr/message.h"
#include "expr/precision.h"
#include "poly/monomials.h"
#include "roots/first_guesses.h"
#include "roots/isolate.h"
#include "roots/numerical.h"
#include "roots/order.h"
#include "roots/radical_roots.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::roots {
namespace {

using expr::main_variable;
using GiNaC::ex;
using poly::Polynomial;

/// A parameter of f that holds a symbol, if there is one.
std::optional<ex> symbolic_parameter(const expr::Generators& generators, const Polynomial& f) {
    const poly::Exponents degrees = poly::degrees(generators.ring, f);
    for (std::size_t y = main_variable + 1; y < degrees.size(); ++y)
        if (degrees[y] > 0 && expr::has_symbol(generators.list[y].written))
            return generators.list[y].written;
    return std::nullopt;
}

/// The d for which f has the degree 1 or 2 in x^d, or 0 if there is none.
poly::Exponent radical_stride(const poly::Ring& ring, const Polynomial& f) {
    const poly::Exponent degree = poly::degree_in(f, main_variable);
    const poly::Exponent stride =
        degree > 2 ? poly::Strides(ring, f).axes[main_variable].stride : 1;
    return degree <= 2 * stride ? stride : 0;
}

void add_roots(const expr::Reading& reading, const poly::Factor& factor, std::vector<Root>& roots) {
    const Polynomial& f = *factor.base;
    const poly::Ring& ring = reading.generators.ring;
    const poly::Exponent degree = poly::degree_in(f, main_variable);
    const std::optional<ex> parameter = symbolic_parameter(reading.generators, f);
    const poly::Exponent stride = radical_stride(ring, f);
    if (stride == 0 && parameter)
        expr::refuse(expr::Writer(reading).polynomial(f),
                     "is a factor of degree " + std::to_string(degree) + " with the parameter " +
                         expr::describe(*parameter) +
                         ", so its roots cannot be written; give the parameters values, or use "
                         "poly_factor_list, which still gives the multiplicities");
    limits::solved_degree.check(approx(degree));
    if (stride > 0) {
        for (const ex& value : radical_roots(reading, f, stride))
            roots.push_back({value, true, factor,
                             [=](balls::Bits bits) { return expr::BallEvaluator(bits)(value); }});
        return;
    }
    Approximate approximate = numerical(reading.generators, factor.base, main_variable);
    const bool is_real = approximate.is_real();
    enter_stage("finding the roots");
    const std::vector<Complex> guesses = first_guesses(approximate);
    // A few more bits spare most real parts a refinement when they are put in order.
    for (const balls::Enclosure& root :
         all_roots(std::move(approximate), guesses, expr::bits_of_digits() + 10))
        roots.push_back({0, false, factor, root, is_real && root(0).im.is_negative()});
}

} // namespace

poly::Factors factors_to_solve(const expr::Reading& reading, const poly::Factors& pieces,
                               factor::PastLimit past_limit) {
    const poly::Ring& ring = reading.generators.ring;
    const auto has_no_roots = [&](const poly::Factor& each) {
        return radical_stride(ring, *each.base) == 0 &&
               symbolic_parameter(reading.generators, *each.base);
    };
    poly::Factors result;
    for (const poly::Factor& piece : pieces) {
        poly::Factors factors =
            factor::factored(reading.generators.ring, reading.written_numbers, {piece}, past_limit)
                .factors;
        if (std::any_of(factors.begin(), factors.end(), has_no_roots) && !has_no_roots(piece))
            factors = {piece};
        result.insert(result.end(), factors.begin(), factors.end());
    }
    return result;
}

RootList roots_of(const expr::Reading& reading, poly::Factors factors) {
    // Roots with parameters have no values to be sorted by, and keep this order.
    factor::sort_factors(reading.generators.ring, factors);
    std::vector<Root> all;
    for (const poly::Factor& factor : factors)
        add_roots(reading, factor, all);
    std::vector<balls::Enclosure> places;
    for (const Root& each : all)
        places.push_back(each.place);
    const balls::Bits bits = expr::bits_of_digits();
    std::vector<std::size_t> order = order_of(places, bits);
    for (Root& root : all)
        if (!root.is_exact)
            root.value = GiNaC::numeric(balls::with_precision(root.place(bits).mid(), bits));
    return {std::move(all), std::move(order)};
}

} // namespace ginac_sqfree::roots
