// For a pole P^k with cofactor C, the numerators over P^k, ..., P are the digits of a / C mod P^k
// in base P. Denominators in the parameters are never multiplied out.
#include "exact/partial_fractions.h"

#include "exact/inverse.h"
#include "exact/long_division.h"
#include "poly/divide.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <optional>

namespace ginac_sqfree::exact {
namespace {

using poly::Polynomial;

/// value * scale
struct Scaled {
    Polynomial value;
    poly::Product scale;

    poly::Product times(Polynomial other) const {
        poly::Product product = scale;
        product.include(poly::share(std::move(other)), 1);
        return product;
    }
};

/// Arithmetic modulo P^k.
class Modulus {
public:
    Modulus(const poly::Ring& ring, const poly::Factor& pole, poly::Variable x)
        : ring_(ring), pole_(pole), x_(x), degree_(poly::degree_in(*pole.base, x)),
          lead_(poly::share(lead_in(*pole.base, x))),
          k_(cln::cl_I_to_ulong(cln::min(pole.exponent, limits::exponent.most))) {}

    /// P^k, which is built only if it is needed.
    const Polynomial& power() {
        return power_ ? *power_ : power_.emplace(poly::expand(ring_, {pole_}));
    }

    /// Multiplies the value so that it divides by P^k without denominators. False if it is lower.
    bool clear(Scaled& a, poly::Exponent k) const {
        const poly::Exponent e = clearing_exponent(poly::degree_in(a.value, x_), degree_, k);
        if (e > 0 && !(lead_->is_integer() && is_one(lead_->coefficient(0)))) {
            a.value = poly::multiply(ring_, a.value, poly::expand(ring_, {{lead_, e}}));
            a.scale.include(lead_, -Integer(e));
        }
        return e > 0;
    }

    Scaled divided(Scaled a, Polynomial Division::*wanted) {
        if (clear(a, k_))
            a.value = divide_in(ring_, a.value, power(), x_).*wanted;
        else if (wanted == &Division::quotient)
            a.value = {};
        return a;
    }

    Scaled product(const Scaled& a, const Scaled& b) {
        Scaled result{times(ring_, a.value, b.value), a.scale};
        result.scale.scale = result.scale.scale * b.scale.scale;
        result.scale.factors.insert(result.scale.factors.end(), b.scale.factors.begin(),
                                    b.scale.factors.end());
        result.scale.merge_repeated_bases();
        return divided(std::move(result), &Division::remainder);
    }

    // If u Q = d - w for a multiple w of P, then 1 / Q^n = u^n (d - w)^-n, and the binomial series
    // ends after k terms. So the denominator is d^(n+k-1), where a resultant would give d^(nk).
    Scaled inverse_of(const poly::Factor& other) {
        const Fraction inverse = without_content(inverse_mod(ring_, *other.base, *pole_.base, x_));
        const poly::Shared d = poly::share(inverse.denominator);
        const Scaled u{inverse.numerator, {}};
        const Scaled w{poly::difference(*d, times(ring_, u.value, *other.base)), {}};
        const Integer& n = other.exponent;
        limits::dense_degree.check(approx(k_) * approx(degree_));
        // Horner's scheme, from the last term of the series.
        Integer binomial = 1;
        for (poly::Exponent m = 1; m < k_; ++m) {
            checkpoint(bit_size(binomial));
            limits::expansion_bytes.check(approx(m * bit_size(binomial)) / 8);
            binomial = cln::exquo(binomial * (n + m - 1), m);
        }
        Scaled series{Polynomial(binomial), {}};
        Polynomial d_power(1);
        for (poly::Exponent m = k_ - 1; m > 0; --m) {
            binomial = cln::exquo(binomial * m, n + m - 1);
            d_power = times(ring_, d_power, *d);
            series = product(series, w);
            const Polynomial term = times(ring_, d_power, reciprocal_of(series.scale));
            series.value = poly::sum({{&series.value, 1}, {&term, binomial}});
        }
        Scaled u_power = u;
        for (std::size_t bit = cln::integer_length(n) - 1; bit-- > 0;) {
            u_power = product(u_power, u_power);
            if (cln::logbitp(bit, n))
                u_power = product(u_power, u);
        }
        series.scale.include(d, 1 - n - k_);
        return product(series, u_power);
    }

    /// Appends the terms of a / P^k, for a of lower degree than P^k.
    void add_digits(Scaled a, std::vector<PartialFraction>& terms) const {
        clear(a, 1);
        for (Integer order = pole_.exponent; !a.value.is_zero(); order = order - 1) {
            Division step = divide_in(ring_, a.value, *pole_.base, x_);
            if (!step.remainder.is_zero())
                terms.push_back({a.times(std::move(step.remainder)), {pole_.base, order}});
            a.value = std::move(step.quotient);
        }
    }

private:
    /// For a scale that is one over a polynomial.
    Polynomial reciprocal_of(const poly::Product& scale) const {
        poly::Factors factors = scale.factors;
        for (poly::Factor& factor : factors)
            factor.exponent = -factor.exponent;
        return poly::scaled(poly::multiply_out(ring_, factors), 1 / scale.scale);
    }

    Fraction without_content(const Fraction& a) const {
        return a.denominator.is_constant() ? a : lowest_terms(ring_, a);
    }

    const poly::Ring& ring_;
    const poly::Factor& pole_;
    poly::Variable x_;
    poly::Exponent degree_;
    poly::Shared lead_;
    poly::Exponent k_;
    std::optional<Polynomial> power_;
};

} // namespace

std::vector<PartialFraction> partial_fractions(const poly::Ring& ring, const Polynomial& a,
                                               const poly::Factors& poles, poly::Variable x) {
    enter_stage("finding partial fractions");
    // Without parameters, one inverse of the whole cofactor is cheaper than one for each other
    // pole.
    std::optional<Polynomial> denominator;
    if (poles.size() > 1 && std::none_of(poles.begin(), poles.end(), [&](const poly::Factor& pole) {
            return has_parameters(*pole.base, x);
        }))
        denominator = poly::expand(ring, poles);

    std::vector<PartialFraction> terms;
    Scaled whole_part{a, {}};
    for (const poly::Factor& pole : poles) {
        Modulus modulus(ring, pole, x);
        whole_part = modulus.divided(std::move(whole_part), &Division::quotient);
        Scaled rest = modulus.divided({a, {}}, &Division::remainder);
        if (denominator) {
            const poly::Quotient C = poly::divide(ring, *denominator, {pole}).value();
            const Fraction inverse = inverse_mod(ring, C.numerator, modulus.power(), x);
            rest = modulus.product(
                rest, {inverse.numerator,
                       {Rational(C.denominator) / inverse.denominator.coefficient(0), {}}});
        }
        for (const poly::Factor& other : poles)
            if (!denominator && &other != &pole)
                rest = modulus.product(rest, modulus.inverse_of(other));
        modulus.add_digits(std::move(rest), terms);
    }
    if (!whole_part.value.is_zero())
        terms.push_back({whole_part.times(whole_part.value), {nullptr, 0}});
    return terms;
}

} // namespace ginac_sqfree::exact
