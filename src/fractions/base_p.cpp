#include "fractions/base_p.h"

#include "poly/divide.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "resultant/inverse.h"
#include "resultant/long_division.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace ginac_sqfree::fractions {
namespace {

using poly::Polynomial;

double bytes_of(const Scaled& a) {
    const Rational& scale = a.scale.scale;
    const std::size_t of_scale =
        bit_size(cln::numerator(scale)) + bit_size(cln::denominator(scale));
    return approx(a.value.size() * (32 + poly::height_bits(a.value) / 8) + of_scale / 8);
}

Scaled sum(const poly::Ring& ring, Scaled a, Scaled b) {
    if (a.value.is_zero() || b.value.is_zero())
        return a.value.is_zero() ? b : a;
    poly::Product ratio{a.scale.scale / b.scale.scale, a.scale.factors};
    for (const auto& [base, exponent] : b.scale.factors)
        ratio.include(base, -exponent);
    ratio.merge_repeated_bases();
    for (const auto& [base, exponent] : ratio.factors) {
        Scaled& side = cln::plusp(exponent) ? a : b;
        side.value = gcd::times(ring, side.value, poly::expand(ring, {{base, cln::abs(exponent)}}));
        side.divide_by(base, cln::abs(exponent));
    }
    a.value = poly::sum(
        {{&a.value, cln::numerator(ratio.scale)}, {&b.value, cln::denominator(ratio.scale)}});
    a.scale.scale = a.scale.scale / cln::numerator(ratio.scale);
    return a;
}

Scaled times(const poly::Ring& ring, const Scaled& a, const Scaled& b) {
    return {gcd::times(ring, a.value, b.value), poly::times(a.scale, b.scale)};
}

} // namespace

BaseP::BaseP(const poly::Ring& ring, const poly::Factor& pole)
    : ring_(ring), pole_(pole), P_(*pole.base), degree_(poly::degree_in(P_, x)),
      lead_(poly::lead_in(P_, x)), primitive_lead_(poly::share(poly::primitive_part(lead_))) {}

Digits BaseP::divided(Digits a, const Polynomial& Q, Integer n) const {
    gcd::Fraction inverse{Polynomial(1), Polynomial(1)};
    if (!Q.is_constant())
        inverse = resultant::inverse_mod(ring_, Q, P_, x);
    if (!inverse.denominator.is_constant())
        inverse = gcd::lowest_terms(ring_, inverse);
    const poly::Shared denominator = poly::share(inverse.denominator);
    for (; cln::plusp(n); n = n - 1) {
        Digits quotient;
        Scaled rest;
        double bytes = 0;
        for (std::size_t i = 0; pole_.exponent > i && (i < a.size() || !rest.value.is_zero());
             ++i) {
            checkpoint(5000);
            if (i < a.size())
                rest = sum(ring_, std::move(rest), std::move(a[i]));
            Scaled digit = remainder(rest);
            digit.value = gcd::times(ring_, digit.value, inverse.numerator);
            digit.divide_by(denominator, 1);
            quotient.push_back(without_lead(remainder(std::move(digit))));
            limits::expansion_bytes.check(bytes += bytes_of(quotient.back()));
            if (pole_.exponent > i + 1)
                rest = carry(std::move(rest), quotient.back(), Q);
        }
        a = std::move(quotient);
    }
    return a;
}

// The reciprocal y of the product of the Q^n satisfies D y' = N y, where D is the product of the Q,
// and N / D the sum of -n Q' / Q. That is a recurrence for its digits.
Digits BaseP::over_high_powers(const Polynomial& a, const poly::Factors& poles) const {
    Polynomial D(1);
    Polynomial N;
    Scaled first{Polynomial(1), {}};
    Scaled over_D = first; // 1 / D at the root of P.
    for (const auto& [Q, n] : poles) {
        const Polynomial earlier = gcd::times(ring_, N, *Q);
        const Polynomial own = gcd::times(ring_, D, poly::derivative(*Q, x));
        N = poly::sum({{&earlier, 1}, {&own, -n}});
        D = gcd::times(ring_, D, *Q);
        const poly::Product value = without_lead(remainder({*Q, {}})).whole();
        first.scale.include_product(value, -n);
        over_D.scale.include_product(value, -1);
    }
    first.scale.merge_repeated_bases();
    const Digits d = digits_of({{gcd::times(ring_, D, lead_), {}}});
    const Digits e = digits_of({{N, {}}});
    over_D.divide_by(primitive_lead_, 1); // A derivative in x is l times that in P.
    over_D.scale.include(Rational(poly::signed_content(lead_)), -1);
    Digits y{first};
    double bytes = 0;
    for (std::size_t i = 1; pole_.exponent > i; ++i) {
        Scaled total;
        for (std::size_t j = 1; j <= i && j < d.size(); ++j) {
            checkpoint(5000);
            Scaled weight = j < i ? d[j] : Scaled();
            weight.scale.scale = weight.scale.scale * (Integer(j) - i);
            weight = sum(ring_, std::move(weight), j <= e.size() ? e[j - 1] : Scaled());
            total = sum(ring_, std::move(total), times(ring_, weight, y[i - j]));
        }
        total.scale.scale = total.scale.scale / Integer(i);
        y.push_back(without_lead(times(ring_, total, over_D)));
        limits::expansion_bytes.check(bytes += bytes_of(y.back()));
    }
    for (Scaled& digit : y)
        digit.value = gcd::times(ring_, digit.value, a);
    return digits_of(std::move(y));
}

Digits BaseP::product(const Digits& a, const Digits& b) const {
    Digits result;
    for (std::size_t i = 0; !a.empty() && pole_.exponent > i; ++i) {
        Scaled digit;
        for (std::size_t j = 0; j <= i && j < a.size(); ++j) {
            checkpoint(2000);
            digit = sum(ring_, std::move(digit), times(ring_, a[j], b[i - j]));
        }
        result.push_back(without_lead(std::move(digit)));
    }
    return result;
}

Scaled BaseP::remainder(Scaled a) const {
    limits::dense_degree.check(approx(poly::degree_in(a.value, x)));
    if (poly::degree_in(a.value, x) >= degree_) {
        clear(a, 1);
        a.value = resultant::divide_in(ring_, a.value, P_, x).remainder;
    }
    return a;
}

Scaled BaseP::whole_part(Scaled a) const {
    const poly::Exponent k = cln::cl_I_to_ulong(pole_.exponent);
    a.value = gcd::times(ring_, a.value, Polynomial(1, x, k * degree_));
    clear(a, k);
    a.value = resultant::divide_in(ring_, a.value, poly::expand(ring_, {pole_}), x).quotient;
    return without_lead(std::move(a));
}

/// Multiplies the value so that it divides by P^k without denominators.
void BaseP::clear(Scaled& a, poly::Exponent k) const {
    const poly::Exponent e = resultant::clearing_exponent(poly::degree_in(a.value, x), degree_, k);
    a.value = gcd::times(ring_, a.value, poly::expand(ring_, {{poly::share(lead_), e}}));
    a.divide_by(primitive_lead_, e);
    a.scale.include(Rational(poly::signed_content(lead_)), -Integer(e));
}

/// Cancels the content, and the leading coefficient of P as often as it goes.
Scaled BaseP::without_lead(Scaled a) const {
    if (a.value.is_zero())
        return {};
    const auto is_pole = [&](const poly::Factor& factor) { return factor.base == primitive_lead_; };
    while (std::any_of(a.scale.factors.begin(), a.scale.factors.end(), is_pole)) {
        std::optional<poly::Quotient> rest = poly::divide(ring_, a.value, *primitive_lead_);
        if (!rest)
            break;
        a.value = std::move(rest->numerator);
        a.scale.scale = a.scale.scale / rest->denominator;
        a.divide_by(primitive_lead_, -1);
    }
    const Rational content = poly::signed_content(a.value);
    a.scale.scale = a.scale.scale * content;
    a.value = poly::scaled(std::move(a.value), 1 / content);
    return a;
}

/// (rest - digit * Q) / P. P has no content in x, so the division is one of polynomials.
Scaled BaseP::carry(Scaled rest, Scaled digit, const Polynomial& Q) const {
    digit.value = poly::scaled(gcd::times(ring_, digit.value, Q), -1);
    rest = sum(ring_, std::move(rest), std::move(digit));
    poly::Quotient quotient = poly::divide(ring_, rest.value, P_).value();
    rest.value = std::move(quotient.numerator);
    rest.scale.scale = rest.scale.scale / quotient.denominator;
    return rest;
}

} // namespace ginac_sqfree::fractions
