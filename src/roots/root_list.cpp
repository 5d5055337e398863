#include "roots/root_list.h"

#include "expr/ball_evaluator.h"
#include "expr/message.h"
#include "expr/precision.h"
#include "poly/monomials.h"
#include "roots/isolate.h"
#include "roots/numerical.h"
#include "roots/radical_roots.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <numeric>

namespace ginac_sqfree::roots {
namespace {

using balls::Ball;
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
    Approximate approximate = numerical(reading.generators, factor.base);
    const bool is_real = approximate.is_real();
    enter_stage("finding the roots");
    // A few more bits spare most real parts a refinement when they are put in order.
    for (const balls::Enclosure& root :
         all_roots(std::move(approximate), expr::bits_of_digits() + 10))
        roots.push_back({0, false, factor, root, is_real && root(0).im.is_negative()});
}

struct Placed {
    std::size_t index;
    Bits precision;
    Ball ball;
    bool is_in_doubt = false;

    cln::cl_R re() const { return cln::realpart(ball.mid()); }
    cln::cl_R im() const { return cln::imagpart(ball.mid()); }
};

/// Sorts by the real parts, and marks those that are not yet known well enough to be sorted.
void sort_by_real_part(std::vector<Placed>& all, Bits bits) {
    std::stable_sort(all.begin(), all.end(),
                     [](const Placed& a, const Placed& b) { return a.re() < b.re(); });
    balls::Magnitude inverse_of_least; // Of the real parts that are not zero.
    for (const Placed& each : all)
        if (!each.ball.re.may_be_zero())
            inverse_of_least = std::max(inverse_of_least, each.ball.re.inverse_size());
    for (std::size_t i = 0; i < all.size(); ++i) {
        const balls::RealBall& x = all[i].ball.re;
        const auto meets = [&](std::size_t j) {
            return j < all.size() && (x - all[j].ball.re).may_be_zero();
        };
        // A real part that may be zero counts as zero once it is below all that are not.
        all[i].is_in_doubt =
            x.may_be_zero()
                ? !x.is_exact_zero() &&
                      ((x.size() * inverse_of_least).log2 >= 0 ||
                       ((meets(i - 1) || meets(i + 1)) && !all[i].ball.is_accurate_to(bits)))
                : (meets(i - 1) || meets(i + 1)) && !Ball(x).is_accurate_to(bits);
    }
}

/// Sorts each run of equal real parts by the imaginary ones.
void sort_ties(std::vector<Placed>& all, Bits bits) {
    for (auto first = all.begin(); first != all.end();) {
        const auto last = std::find_if(first + 1, all.end(), [&](const Placed& each) {
            return balls::log_size(each.re() - first->re()) >
                   balls::log_size(each.re()) - approx(bits) + 2;
        });
        std::stable_sort(first, last,
                         [](const Placed& a, const Placed& b) { return a.im() < b.im(); });
        first = last;
    }
}

/// The indices of the roots, by real and then imaginary part. Real parts that agree to `bits` bits
/// count as equal. Only the balls that leave the order in doubt are refined. If a root has no ball,
/// the order is unspecified.
std::vector<std::size_t> order_of(const std::vector<Root>& roots, Bits bits) {
    constexpr Bits first_precision = 64;
    std::vector<std::size_t> order(roots.size());
    std::iota(order.begin(), order.end(), 0);
    if (roots.size() < 2)
        return order;
    try {
        std::vector<Placed> all;
        for (const Root& root : roots)
            all.push_back({all.size(), first_precision, root.place(first_precision)});
        for (bool has_doubts = true; has_doubts;) {
            sort_by_real_part(all, bits);
            sort_ties(all, bits);

            for (std::size_t i = 0; i < all.size(); ++i) {
                order[i] = all[i].index;
                if (i > 0 && (all[i - 1].ball - all[i].ball).may_be_zero())
                    all[i - 1].is_in_doubt = all[i].is_in_doubt = true;
            }
            has_doubts = false;
            for (Placed& each : all)
                if (each.is_in_doubt &&
                    limits::cancelled_bits.allows(approx(2 * each.precision - bits))) {
                    each.ball = roots[each.index].place(each.precision *= 2);
                    has_doubts = true;
                }
        }
    } catch (const LimitError&) { // A value is out of range, or evalf can give no more.
    } catch (const InputError&) { // A function has no numerical value.
    }
    return order;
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
    const balls::Bits bits = expr::bits_of_digits();
    std::vector<std::size_t> order = order_of(all, bits);
    for (Root& root : all)
        if (!root.is_exact)
            root.value = GiNaC::numeric(balls::with_precision(root.place(bits).mid(), bits));
    return {std::move(all), std::move(order)};
}

} // namespace ginac_sqfree::roots
