#include "roots/radical_roots.h"

#include "balls/refine.h"
#include "expr/ball_evaluator.h"
#include "expr/branches.h"
#include "expr/walk.h"
#include "gcd/common_factors.h"
#include "integer/perfect_powers.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "sqfree/root_parts.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::roots {
namespace {

using expr::main_variable;
using GiNaC::ex;
using poly::Polynomial;

/// A ball around a constant that has a few right digits, if one is quick to find.
std::optional<balls::Ball> rough_ball(const ex& e) try {
    if (expr::has_symbol(e))
        return std::nullopt;
    return balls::accurate([&](balls::Bits bits) { return expr::BallEvaluator(bits)(e); }, 16);
} catch (const LimitError&) {
    return std::nullopt;
} catch (const InputError&) {
    return std::nullopt;
}

ex quotient(const expr::Reading& reading, const Polynomial& numerator,
            const Polynomial& denominator, const Rational& scale) {
    if (numerator.is_zero())
        return 0;
    const auto [unit, pieces] =
        gcd::lowest_terms(reading.generators.ring,
                          {scale, {{poly::share(numerator), 1}, {poly::share(denominator), -1}}});
    return expr::Writer(reading).product(unit, pieces);
}

/// The values of x^stride at the roots of f.
GiNaC::exvector powers_of_roots(const expr::Reading& reading, const Polynomial& f,
                                poly::Exponent stride) {
    const auto coefficient = [&](poly::Exponent k) {
        return poly::coefficient_of(f, main_variable, k * stride);
    };
    if (poly::degree_in(f, main_variable) == stride)
        return {quotient(reading, coefficient(0), coefficient(1), -1)};
    const Polynomial square =
        poly::multiply(reading.generators.ring, coefficient(1), coefficient(1));
    const Polynomial product =
        poly::multiply(reading.generators.ring, coefficient(0), coefficient(2));
    const poly::Shared discriminant = poly::share(poly::sum({{&square, 1}, {&product, -4}}));
    const sqfree::RootParts parts = sqfree::root_parts(
        reading.generators.ring,
        {Rational(1) / 4, {{discriminant, 1}, {poly::share(coefficient(2)), -2}}}, 2);
    expr::Writer writer(reading);
    const ex outside = writer.product(parts.outside.unit, parts.outside.pieces);
    const ex inside = writer.product(parts.inside.unit, parts.inside.pieces);
    const GiNaC::numeric half(1, 2);
    const ex centre = quotient(reading, coefficient(1), coefficient(2), Rational(-1) / 2);
    // A radicand that may lie on the branch cut is moved off it, so that evalf finds the sign.
    const bool is_number = expr::kind_of(inside) == expr::Kind::number;
    const std::optional<balls::Ball> radicand = is_number ? std::nullopt : rough_ball(inside);
    const bool is_negative = is_number ? inside.info(GiNaC::info_flags::negative)
                                       : radicand && radicand->straddles_cut();
    const ex offset = outside * (is_negative ? GiNaC::I * expr::principal_power(-inside, half)
                                             : expr::principal_power(inside, half));
    GiNaC::exvector roots{centre - offset, centre + offset};
    // Where a root cancels, evalf would lose its digits. Vieta's product gives it without that.
    const std::optional<balls::Ball> mean = centre.is_zero() ? std::nullopt : rough_ball(centre);
    const std::optional<balls::Ball> spread = mean ? rough_ball(offset) : std::nullopt;
    for (std::size_t i = 0; spread && i < 2; ++i)
        if (const balls::Ball root = i == 0 ? *mean - *spread : *mean + *spread;
            1000 * cln::abs(root.mid()) < cln::abs(mean->mid()) &&
            expr::BallEvaluator(64)(roots[1 - i]).is_accurate_to(24))
            roots[i] = quotient(reading, coefficient(0), coefficient(2), 1) *
                       expr::principal_power(roots[1 - i], -1);
    return roots;
}

/// exp(I Pi turn), with square roots where those are short.
ex unity(const Rational& turn) {
    const ex angle = GiNaC::numeric(cln::round2(turn, 2).remainder) * GiNaC::Pi;
    return cln::denominator(turn) <= 6 && cln::denominator(turn) != 5
               ? GiNaC::cos(angle) + GiNaC::I * GiNaC::sin(angle)
               : ex(GiNaC::exp(GiNaC::I * angle));
}

/// Takes the sign out of each root of a negative number. In C, pow(-1.0, 1.0/3.0) is NaN.
ex with_positive_radicands(const ex& e) {
    const bool is_root =
        expr::kind_of(e) == expr::Kind::power && expr::kind_of(e.op(1)) == expr::Kind::number &&
        is_rational(expr::value_of(e.op(1))) && !is_integer(expr::value_of(e.op(1)));
    const std::optional<balls::Ball> radicand = is_root ? rough_ball(e.op(0)) : std::nullopt;
    if (!radicand || !radicand->is_real() || !radicand->re.is_negative())
        return expr::map_operands(e, with_positive_radicands);
    return expr::principal_power(-with_positive_radicands(e.op(0)), e.op(1)) *
           unity(cln::the<Rational>(expr::value_of(e.op(1))));
}

/// Some n-th root of y. A rational factor is not multiplied out under the root, where it might pass
/// the range of a short float: 1009^(15/16) stays so.
ex some_root(const ex& y, const GiNaC::numeric& n) {
    const ex number = expr::kind_of(y) == expr::Kind::product ? expr::overall_number(y) : y;
    if (expr::kind_of(number) != expr::Kind::number || !is_rational(expr::value_of(number)))
        return expr::principal_power(y, 1 / n);
    const Rational size = cln::abs(cln::the<Rational>(expr::value_of(number)));
    const NumberRoot parts = take_out_powers(size, cln::the<Integer>(n.to_cl_N()));
    ex root =
        GiNaC::numeric(parts.outside) * expr::principal_power(y / GiNaC::numeric(size), 1 / n);
    for (const auto& [exponent, base] : parts.bases)
        root *= expr::principal_power(GiNaC::numeric(base), GiNaC::numeric(exponent) / n);
    return root;
}

} // namespace

// Any one root of y, times all roots of unity, is right on every branch. That of -y is taken where
// y is a negative number, so that real roots look real and none lies on a branch cut.
GiNaC::exvector radical_roots(const expr::Reading& reading, const Polynomial& f,
                              poly::Exponent stride) {
    if (stride == 1) {
        GiNaC::exvector roots = powers_of_roots(reading, f, 1);
        std::transform(roots.begin(), roots.end(), roots.begin(), with_positive_radicands);
        return roots;
    }
    const GiNaC::numeric index(stride);
    GiNaC::exvector powers = powers_of_roots(reading, f, stride);
    // The caller's subs or expand could take the root of a quotient to another branch.
    ex divisor = 1;
    expr::Writer writer(reading);
    if (const ex lead = writer.polynomial(poly::lead_in(f, main_variable));
        powers.size() == 1 && expr::has_symbol(lead)) {
        powers = {writer.polynomial(poly::coefficient_of(f, main_variable, 0), -1)};
        divisor = some_root(lead, index);
    }
    GiNaC::exvector roots;
    for (const ex& y : powers) {
        const std::optional<balls::Ball> value = rough_ball(y);
        const int is_negative = value && value->re.is_negative() && value->im.may_be_zero() ? 1 : 0;
        const ex first = with_positive_radicands(some_root(is_negative != 0 ? -y : y, index) *
                                                 expr::principal_power(divisor, -1));
        for (GiNaC::numeric j = 0; j < index; ++j) {
            checkpoint(5000);
            const ex turn = unity(cln::the<Rational>(((2 * j + is_negative) / index).to_cl_N()));
            roots.push_back(first * turn);
        }
    }
    return roots;
}

} // namespace ginac_sqfree::roots
