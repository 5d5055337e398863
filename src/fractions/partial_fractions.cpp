// For a pole P^k with cofactor C, the numerators over P^k, ..., P are the first k digits of a / C
// in base P. They are divided by one factor of C after another, so that every product has a short
// operand, and denominators in the parameters are never multiplied out.
#include "fractions/partial_fractions.h"

#include "fractions/alike_poles.h"
#include "poly/divide.h"
#include "poly/monomials.h"
#include "poly/size_bound.h"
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

/// value * scale, where the scale's factors have negative exponents. Equal bases are one object.
struct Scaled {
    Polynomial value;
    poly::Product scale;

    void divide_by(const poly::Shared& base, const Integer& exponent) {
        scale.include(base, -exponent);
        scale.merge_repeated_bases();
    }

    double bytes() const {
        const std::size_t of_scale =
            bit_size(cln::numerator(scale.scale)) + bit_size(cln::denominator(scale.scale));
        return approx(value.size() * (32 + poly::height_bits(value) / 8) + of_scale / 8);
    }

    poly::Product whole() const {
        poly::Product product = scale;
        product.include(poly::share(value), 1);
        return product;
    }
};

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

/// Numbers in base P: a list of a_0, a_1, ... stands for the sum of a_i P^i.
class PAdic {
public:
    using Digits = std::vector<Scaled>;

    PAdic(const poly::Ring& ring, const poly::Factor& pole, poly::Variable x)
        : ring_(ring), pole_(pole), P_(*pole.base), x_(x), degree_(poly::degree_in(P_, x)),
          lead_(poly::lead_in(P_, x)), primitive_lead_(poly::share(poly::primitive_part(lead_))) {}

    /// The polynomial part of a x^n / P^k, where n is the degree of P^k.
    Scaled whole_part(Scaled a) const {
        const poly::Exponent k = cln::cl_I_to_ulong(pole_.exponent);
        a.value = gcd::times(ring_, a.value, Polynomial(1, x_, k * degree_));
        clear(a, k);
        a.value = resultant::divide_in(ring_, a.value, poly::expand(ring_, {pole_}), x_).quotient;
        return without_lead(std::move(a));
    }

    /// The first k digits of a / Q^n. Those of a need not be of lower degree than P.
    Digits divided(Digits a, const Polynomial& Q, Integer n) const {
        gcd::Fraction inverse{Polynomial(1), Polynomial(1)};
        if (!Q.is_constant())
            inverse = resultant::inverse_mod(ring_, Q, P_, x_);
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
                limits::expansion_bytes.check(bytes += quotient.back().bytes());
                if (pole_.exponent > i + 1)
                    rest = carry(std::move(rest), quotient.back(), Q);
            }
            a = std::move(quotient);
        }
        return a;
    }

    Digits digits_of(Digits a) const { return divided(std::move(a), Polynomial(1), 1); }

    /// The first k digits of a over the poles, for a linear P, in a time that is free of their
    /// orders. The reciprocal y of the product of the Q^n satisfies D y' = N y, where D is the
    /// product of the Q, and N / D the sum of -n Q' / Q. That is a recurrence for its digits.
    Digits over_high_powers(const Polynomial& a, const poly::Factors& poles) const {
        Polynomial D(1);
        Polynomial N;
        Scaled first{Polynomial(1), {}};
        Scaled over_D = first; // 1 / D at the root of P.
        for (const auto& [Q, n] : poles) {
            const Polynomial earlier = gcd::times(ring_, N, *Q);
            const Polynomial own = gcd::times(ring_, D, poly::derivative(*Q, x_));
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
            limits::expansion_bytes.check(bytes += y.back().bytes());
        }
        for (Scaled& digit : y)
            digit.value = gcd::times(ring_, digit.value, a);
        return digits_of(std::move(y));
    }

    /// The first k digits of a over the poles of the group.
    Digits divided(const Digits& a, const AlikePoles& group) const {
        Digits quotient(a.empty() ? 0 : cln::cl_I_to_ulong(pole_.exponent));
        for (std::size_t i = 0; i < quotient.size(); ++i) {
            for (std::size_t j = 0; j <= i && j < a.size(); ++j) {
                checkpoint(2000);
                if (is_zero(group.coefficients[i - j]))
                    continue;
                Scaled term = a[j];
                term.scale.scale = term.scale.scale * group.coefficients[i - j];
                term.divide_by(group.value, group.order + (i - j));
                quotient[i] = sum(ring_, std::move(quotient[i]), std::move(term));
            }
            quotient[i] = without_lead(std::move(quotient[i]));
        }
        return quotient;
    }

    Scaled remainder(Scaled a) const {
        limits::dense_degree.check(approx(poly::degree_in(a.value, x_)));
        if (poly::degree_in(a.value, x_) >= degree_) {
            clear(a, 1);
            a.value = resultant::divide_in(ring_, a.value, P_, x_).remainder;
        }
        return a;
    }

private:
    /// Multiplies the value so that it divides by P^k without denominators.
    void clear(Scaled& a, poly::Exponent k) const {
        const poly::Exponent e =
            resultant::clearing_exponent(poly::degree_in(a.value, x_), degree_, k);
        a.value = gcd::times(ring_, a.value, poly::expand(ring_, {{poly::share(lead_), e}}));
        a.divide_by(primitive_lead_, e);
        a.scale.include(Rational(poly::signed_content(lead_)), -Integer(e));
    }

    /// Cancels the content, and the leading coefficient of P as often as it goes.
    Scaled without_lead(Scaled a) const {
        if (a.value.is_zero())
            return {};
        const auto is_pole = [&](const poly::Factor& factor) {
            return factor.base == primitive_lead_;
        };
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
    Scaled carry(Scaled rest, Scaled digit, const Polynomial& Q) const {
        digit.value = poly::scaled(gcd::times(ring_, digit.value, Q), -1);
        rest = sum(ring_, std::move(rest), std::move(digit));
        poly::Quotient quotient = poly::divide(ring_, rest.value, P_).value();
        rest.value = std::move(quotient.numerator);
        rest.scale.scale = rest.scale.scale / quotient.denominator;
        return rest;
    }

    const poly::Ring& ring_;
    const poly::Factor& pole_;
    const Polynomial& P_;
    poly::Variable x_;
    poly::Exponent degree_;
    Polynomial lead_;
    poly::Shared primitive_lead_;
};

/// It depends only on as many top coefficients of the numerator as it has itself.
Scaled polynomial_part(const poly::Ring& ring, const poly::Factors& zeros,
                       const poly::Factors& poles, poly::Variable x) {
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
        part = PAdic(ring, pole, x).whole_part(std::move(part));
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
                         const poly::Factor& pole, poly::Variable x) {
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
    const PAdic base(ring, pole, x);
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
Series taylor_series(const Polynomial& a, const poly::Factor& pole, poly::Variable x) {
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
bool has_high_orders(const poly::Factor& pole, const poly::Factors& others, poly::Variable x) {
    constexpr int high_order = 8;
    return poly::degree_in(*pole.base, x) == 1 && pole.exponent >= high_order &&
           std::any_of(others.begin(), others.end(),
                       [](const poly::Factor& other) { return other.exponent >= high_order; });
}

/// The first k digits of a over the poles.
PAdic::Digits quotient_digits(const PAdic& base, const poly::Factor& pole, const Polynomial& a,
                              const poly::Factors& poles, poly::Variable x) {
    if (has_high_orders(pole, poles, x))
        return base.over_high_powers(a, poles);
    PAdic::Digits digits{{a, {}}};
    for (const auto& [Q, n] : poles)
        digits = base.divided(std::move(digits), *Q, n);
    return poles.empty() ? base.digits_of(std::move(digits)) : digits;
}

/// The terms of a times the zeros, from the digit `first` on, with a series for each factor.
Terms series_at(const poly::Ring& ring, const Polynomial& a, const poly::Factors& zeros,
                const OtherPoles& others, const poly::Factor& pole, const Integer& first,
                poly::Variable x) {
    const std::size_t degree = poly::degree_in(*pole.base, x);
    Terms result{pole, {}, cln::cl_I_to_ulong(first), {Sum(1)}};
    const PAdic base(ring, pole, x);
    const auto add = [&](const PAdic::Digits& digits) {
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
        result.numerator = taylor_series(a, pole, x);
    else
        add(base.digits_of({{a, {}}}));
    for (const poly::Factor& other : others.single)
        add(quotient_digits(base, pole, Polynomial(1), {other}, x));
    for (const AlikePoles& group : others.groups)
        add(base.divided({{Polynomial(1), {}}}, group));
    for (const auto& [zero, exponent] : zeros)
        for (Integer k = 0; k < exponent; k = k + 1)
            add(base.digits_of({{*zero, {}}}));
    return result;
}

/// Whether series at a pole of higher degree are shorter than their expanded product. Multiplied
/// in pairs, each entry is written about (k deg P)^levels times.
bool is_shorter_unexpanded(const poly::Ring& ring, const Terms& terms, poly::Variable x) {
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
    return has_more_terms(ring, longest, std::max(least_long_terms, written * copies));
}

/// Adds the terms at one pole for the numerator a. The pole's cofactor may be given expanded.
void add_terms(const poly::Ring& ring, const Polynomial& a, const OtherPoles& others,
               const poly::Factor& pole, const std::optional<poly::Quotient>& cofactor,
               poly::Variable x, std::vector<Terms>& result) {
    if (poly::degree_in(*pole.base, x) > 1 && !cofactor && others.single.size() > 1 &&
        ring.variables > 2)
        if (Terms terms = series_at(ring, a, {}, others, pole, 0, x);
            is_shorter_unexpanded(ring, terms, x))
            return result.push_back(std::move(terms));
    const poly::Factor expanded{pole.base, cofactor ? pole.exponent
                                                    : first_long_digit(ring, a, others, pole, x)};
    if (expanded.exponent < pole.exponent)
        result.push_back(series_at(ring, a, {}, others, pole, expanded.exponent, x));
    if (is_zero(expanded.exponent))
        return;
    const PAdic base(ring, expanded, x);
    PAdic::Digits digits =
        cofactor ? base.divided({{a, {cofactor->denominator, {}}}}, cofactor->numerator, 1)
                 : quotient_digits(base, expanded, a, others.single, x);
    for (const AlikePoles& group : others.groups)
        digits = base.divided(digits, group);
    for (std::size_t i = 0; i < digits.size(); ++i)
        if (!digits[i].value.is_zero())
            result.push_back({{pole.base, pole.exponent - i}, digits[i].whole()});
}

} // namespace

bool suits_factored_numerator(const poly::Ring& ring, const poly::Factors& zeros,
                              const poly::Factors& poles, poly::Variable x) {
    constexpr double most_factors = 1000;
    double count = 0;
    for (const poly::Factor& zero : zeros)
        count += cln::double_approx(zero.exponent);
    const auto has_series = [&](const poly::Factor& pole) {
        return poly::degree_in(*pole.base, x) == 1 &&
               poly::terms_of_power(count + approx(poles.size()),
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
                                     const poly::Factors& poles, poly::Variable x,
                                     const IsWanted& is_wanted) {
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
        const OtherPoles others = other_poles(poles, pole, x);
        const bool takes_cofactor = suits_cofactors && !is_factored && others.groups.empty() &&
                                    !has_high_orders(pole, others.single, x);
        if (takes_cofactor && !denominator)
            denominator = poly::expand(ring, poles);
        if (is_factored)
            result.push_back(series_at(ring, a, zeros, others, pole, 0, x));
        else
            add_terms(ring, a, others, pole,
                      takes_cofactor ? poly::divide(ring, *denominator, {pole}) : std::nullopt, x,
                      result);
    }
    if (const Scaled part = is_wanted(nullptr) ? polynomial_part(ring, zeros, poles, x) : Scaled();
        !part.value.is_zero())
        result.push_back({{nullptr, 0}, part.whole()});
    return result;
}

} // namespace ginac_sqfree::fractions
