// For a pole P^k with cofactor C, the numerators over P^k, ..., P are the first k digits of a / C
// in base P. They are found in one of these ways:
//   no parameters            one inverse of the whole of C
//   a linear P, high orders  a recurrence
//   many linear poles        those that are alike at P are taken together (alike_poles.h)
//   long digits              a series for each factor of a / C, whose product is not expanded
//   otherwise                division by one factor of C after another
#include "fractions/partial_fractions.h"

#include "fractions/alike_poles.h"
#include "poly/divide.h"
#include "poly/monomials.h"
#include "poly/size_bound.h"
#include "poly/termwise.h"
#include "resultant/long_division.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

namespace ginac_sqfree::fractions {
namespace {

using poly::Polynomial;

/// It depends only on as many top coefficients of the numerator as it has itself.
Scaled polynomial_part(const poly::Ring& ring, const poly::Factors& zeros,
                       const poly::Factors& poles) {
    const Integer degree = poly::degree_in(zeros, x) - poly::degree_in(poles, x);
    if (cln::minusp(degree))
        return {};
    if (!poles.empty())
        limits::dense_degree.check(cln::double_approx(degree));
    Scaled part{Polynomial(1), {}};
    const auto multiply_top = [&](const Polynomial& factor) {
        part.value = gcd::times(ring, part.value, factor);
        if (const Integer excess = poly::degree_in(part.value, x) - degree; cln::plusp(excess))
            part.value = resultant::divide_in(ring, part.value,
                                              Polynomial(1, x, cln::cl_I_to_ulong(excess)), x)
                             .quotient;
    };
    for (const auto& [base, exponent] : zeros)
        if (base->size() == 1)
            multiply_top(poly::expand(ring, {{base, exponent}}));
        else
            for (Integer k = 0; k < exponent; k = k + 1)
                multiply_top(*base);
    for (const poly::Factor& pole : poles)
        part = BaseP(ring, pole).whole_part(std::move(part));
    return part;
}

constexpr double least_long_terms = 200;
constexpr double most_products = 1e6;

/// The product is multiplied out only until it is longer.
bool has_more_terms(const poly::Ring& ring, const poly::Factors& factors, double most) {
    Polynomial product(1);
    for (const auto& [base, exponent] : factors)
        for (Integer k = 0; k < exponent && base->size() > 1; k = k + 1)
            if (approx((product = gcd::times(ring, product, *base)).size()) > most)
                return true;
    return false;
}

/// The first digit at a linear pole that is better not expanded, or the pole's order.
Integer first_long_digit(const poly::Ring& ring, const Polynomial& a, const OtherPoles& others,
                         const poly::Factor& pole) {
    poly::Factors poles = others.single;
    for (const AlikePoles& group : others.groups)
        poles.push_back(group.first);
    constexpr double least_long_value = 500;
    constexpr int most_digits_compared = 32; // By then the faster growth has shown.
    const auto products = [&](const Integer& i) {
        return poly::terms_of_power(approx(poles.size() + 1), cln::double_approx(i));
    };
    if (poly::degree_in(*pole.base, x) > 1 || !(products(pole.exponent - 1) < most_products))
        return pole.exponent;
    const BaseP base(ring, pole);
    const auto value_of = [&](const Polynomial& b) {
        return poly::share(base.remainder({b, {}}).value);
    };
    // The value of a has the monomials of this power, whose terms do not cancel.
    const Polynomial linear = poly::difference(Polynomial(1, x, 1), Polynomial(1'000'003));
    if (has_more_terms(ring, {{value_of(linear), poly::degree_in(a, x)}}, least_long_value))
        return 0;
    // Over one denominator, digit i is about as long as the i-th power of the product of the other
    // poles' values. As a sum of products it has a term for each way to share i among those poles.
    poly::Factors values;
    for (const poly::Factor& other : poles)
        if (pole.exponent > 1)
            values.push_back({value_of(*other.base), 1});
    for (int i = 1; i < pole.exponent && i <= most_digits_compared; ++i) {
        for (poly::Factor& value : values)
            value.exponent = i;
        if (has_more_terms(ring, values, std::max(least_long_terms, 2 * products(i))))
            return i;
    }
    return pole.exponent;
}

/// The first digits of a in base P = l x + c, by the binomial theorem for x^j = (P - c)^j / l^j.
Series taylor_series(const Polynomial& a, const poly::Factor& pole) {
    const poly::Shared l = poly::share(poly::coefficient_of(*pole.base, x, 1));
    const poly::Shared c = poly::share(poly::coefficient_of(*pole.base, x, 0));
    Series digits(std::min(cln::cl_I_to_ulong(pole.exponent), poly::degree_in(a, x) + 1));
    for (auto& [j, row] : poly::rows_of(a, x)) {
        const poly::Shared coefficient = poly::share(std::move(row));
        Rational binomial = j % 2 == 0 ? 1 : -1; // With the sign of (-c)^(j-i).
        for (std::size_t i = 0; i <= j && i < digits.size(); ++i) {
            checkpoint(2000);
            if (i == j || !c->is_zero()) {
                poly::Product& term = digits[i].emplace_back(poly::Product{binomial, {}});
                term.include(coefficient, 1);
                term.include(l, -Integer(j));
                if (i < j)
                    term.include(c, j - i);
            }
            binomial = -binomial * Integer(j - i) / Integer(i + 1);
        }
    }
    return digits;
}

/// Whether the digits at a linear pole had better come from a recurrence.
bool has_high_orders(const poly::Factor& pole, const poly::Factors& others) {
    constexpr int high_order = 8;
    return poly::degree_in(*pole.base, x) == 1 && pole.exponent >= high_order &&
           std::any_of(others.begin(), others.end(),
                       [](const poly::Factor& other) { return other.exponent >= high_order; });
}

/// The first k digits of a over the poles.
Digits quotient_digits(const BaseP& base, const poly::Factor& pole, const Polynomial& a,
                       const poly::Factors& poles) {
    if (has_high_orders(pole, poles))
        return base.over_high_powers(a, poles);
    Digits digits{{a, {}}};
    for (const auto& [Q, n] : poles)
        digits = base.divided(std::move(digits), *Q, n);
    return poles.empty() ? base.digits_of(std::move(digits)) : digits;
}

/// The terms of a times the zeros, from the digit `first` on, with a series for each factor.
Terms series_at(const poly::Ring& ring, const Polynomial& a, const poly::Factors& zeros,
                const OtherPoles& others, const poly::Factor& pole, const Integer& first) {
    const std::size_t degree = poly::degree_in(*pole.base, x);
    Terms result{pole, {}, cln::cl_I_to_ulong(first), {Sum(1)}};
    const BaseP base(ring, pole);
    const auto add = [&](const Digits& digits) {
        const poly::Product common = degree == 1 ? digits[0].whole() : digits[0].scale;
        result.common = poly::times(std::move(result.common), common);
        Series& series = result.factors.emplace_back(digits.size() * degree);
        for (std::size_t i = 0; i < digits.size(); ++i)
            for (auto& [j, row] : poly::rows_of(digits[i].value, x))
                series[i * degree + j] = {
                    poly::times(Scaled{std::move(row), digits[i].scale}.whole(), common, -1)};
        if (degree == 1)
            series[0] = Sum(1);
    };
    if (degree == 1)
        result.numerator = taylor_series(a, pole);
    else
        add(base.digits_of({{a, {}}}));
    for (const poly::Factor& other : others.single)
        add(quotient_digits(base, pole, Polynomial(1), {other}));
    for (const AlikePoles& group : others.groups)
        add(group.reciprocal);
    for (const auto& [zero, exponent] : zeros)
        for (Integer k = 0; k < exponent; k = k + 1)
            add(base.digits_of({{*zero, {}}}));
    return result;
}

/// Whether series at a pole of higher degree are shorter than their expanded product. Multiplied
/// in pairs, each entry is written about (k deg P)^levels times.
bool is_shorter_unexpanded(const poly::Ring& ring, const Terms& terms) {
    poly::Factors longest;
    double written = 0;
    for (const Series& series : terms.factors) {
        poly::Factor& most = longest.emplace_back(poly::Factor{poly::share(Polynomial(1)), 1});
        for (const Sum& entry : series)
            for (const poly::Product& addend : entry)
                for (const auto& [base, exponent] : addend.factors)
                    if (cln::plusp(exponent) && base->size() > most.base->size())
                        most.base = base;
        written += approx(most.base->size());
    }
    const double entries = cln::double_approx(poly::degree_in({terms.pole}, x));
    const double copies = std::pow(entries, std::log2(longest.size() - 1));
    constexpr double bytes_per_term = 100;
    return poly::expansion_bytes(ring, longest) >
           bytes_per_term * std::max(least_long_terms, written * copies);
}

/// Adds the terms at one pole for the numerator a. The pole's cofactor may be given expanded.
void add_terms(const poly::Ring& ring, const Polynomial& a, const OtherPoles& others,
               const poly::Factor& pole, const std::optional<poly::Quotient>& cofactor,
               std::vector<Terms>& result) {
    // With one other pole nothing is multiplied, and with one parameter products stay short.
    if (poly::degree_in(*pole.base, x) > 1 && !cofactor && others.single.size() > 1 &&
        ring.variables > 2)
        if (Terms terms = series_at(ring, a, {}, others, pole, 0);
            is_shorter_unexpanded(ring, terms))
            return result.push_back(std::move(terms));
    const poly::Factor expanded{pole.base,
                                cofactor ? pole.exponent : first_long_digit(ring, a, others, pole)};
    if (expanded.exponent < pole.exponent)
        result.push_back(series_at(ring, a, {}, others, pole, expanded.exponent));
    if (is_zero(expanded.exponent))
        return;
    const BaseP base(ring, expanded);
    Digits digits = cofactor
                        ? base.divided({{a, {cofactor->denominator, {}}}}, cofactor->numerator, 1)
                        : quotient_digits(base, expanded, a, others.single);
    for (const AlikePoles& group : others.groups)
        digits = base.product(digits, group.reciprocal);
    for (std::size_t i = 0; i < digits.size(); ++i)
        if (!digits[i].value.is_zero())
            result.push_back({{pole.base, pole.exponent - i}, digits[i].whole()});
}

} // namespace

bool suits_factored_numerator(const poly::Ring& ring, const poly::Factors& zeros,
                              const poly::Factors& poles) {
    constexpr double most_factors = 1000;
    double count = 0;
    for (const poly::Factor& zero : zeros)
        count += cln::double_approx(zero.exponent);
    const auto has_series = [&](const poly::Factor& pole) {
        return poly::terms_of_power(count + approx(poles.size()),
                                    cln::double_approx(pole.exponent - 1)) < most_products;
    };
    double written = 0;
    for (const auto& [base, exponent] : zeros)
        written += approx(base->size() + poly::degree_in(*base, x)) * cln::double_approx(exponent);
    return count > 1 && count < most_factors &&
           std::all_of(poles.begin(), poles.end(), has_series) &&
           has_more_terms(ring, zeros, std::max(least_long_terms, 2 * written));
}

std::vector<Terms> partial_fractions(const poly::Ring& ring, const poly::Factors& zeros,
                                     const poly::Factors& poles, const IsWanted& is_wanted) {
    enter_stage("finding partial fractions");
    for (const poly::Factor& pole : poles)
        if (poles.size() > 1)
            limits::dense_degree.check(
                cln::double_approx(cln::min(pole.exponent, limits::exponent.most)));
    std::vector<Terms> result;
    const bool is_factored = zeros.size() > 1 || (zeros.size() == 1 && zeros[0].exponent > 1);
    const Polynomial a = is_factored || zeros.empty() ? Polynomial(1) : *zeros[0].base;
    // Without parameters, one inverse of the whole cofactor is cheaper than one for each pole.
    const bool suits_cofactors =
        poles.size() > 1 && std::none_of(poles.begin(), poles.end(), [&](const poly::Factor& pole) {
            return poly::has_parameters(*pole.base, x);
        });
    std::optional<Polynomial> denominator;
    for (const poly::Factor& pole : poles) {
        if (!is_wanted(pole.base))
            continue;
        const OtherPoles others = other_poles(poles, pole);
        const bool takes_cofactor = suits_cofactors && !is_factored && others.groups.empty() &&
                                    !has_high_orders(pole, others.single);
        if (takes_cofactor && !denominator)
            denominator = poly::expand(ring, poles);
        if (is_factored)
            result.push_back(series_at(ring, a, zeros, others, pole, 0));
        else
            add_terms(ring, a, others, pole,
                      takes_cofactor ? poly::divide(ring, *denominator, {pole}) : std::nullopt,
                      result);
    }
    if (const Scaled part = is_wanted(nullptr) ? polynomial_part(ring, zeros, poles) : Scaled();
        !part.value.is_zero())
        result.push_back({{nullptr, 0}, part.whole()});
    return result;
}

} // namespace ginac_sqfree::fractions
