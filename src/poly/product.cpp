#include "poly/product.h"

#include "poly/box.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "support/limits.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace ginac_sqfree::poly {
namespace {

/// Estimates stop here: every limit is far below.
constexpr double saturation = 1e30;

Polynomial power_by_squaring(const Ring& ring, const Polynomial& a, Exponent exponent) {
    Polynomial result = a;
    for (unsigned bit = bit_length(exponent) - 1; bit-- > 0;) {
        result = multiply(ring, result, result);
        if ((exponent >> bit & 1) != 0)
            result = multiply(ring, result, a);
    }
    return result;
}

/// The binomial theorem on the first term and the rest. In a sparse power it builds each term about
/// once, where squaring builds it many times.
Polynomial power_by_binomials(const Ring& ring, const Polynomial& a, Exponent exponent) {
    Polynomial first;
    Polynomial rest;
    for (std::size_t i = 0; i < a.size(); ++i)
        (i == 0 ? first : rest).add_term(a.coefficient(i), a.basis(i), a.monomial(i));
    std::vector<Polynomial> first_terms{Polynomial(1)}; // binomial(exponent, i) * first^i
    for (Exponent i = 1; i <= exponent; ++i)
        first_terms.push_back(scaled(multiply(ring, first_terms.back(), first),
                                     Rational(Integer(exponent + 1 - i)) / Integer(i)));
    Polynomial terms;
    std::size_t combined_size = 0;
    Polynomial rest_power(1);
    for (; !first_terms.empty(); first_terms.pop_back()) {
        const Polynomial more = multiply(ring, rest_power, first_terms.back());
        for (std::size_t i = 0; i < more.size(); ++i)
            terms.add_term(more.coefficient(i), more.basis(i), more.monomial(i));
        if (first_terms.size() == 1 || terms.size() > 2 * combined_size + 4096) {
            terms = sum({{&terms, 1}});
            combined_size = terms.size();
        }
        if (first_terms.size() > 1)
            rest_power = multiply(ring, rest_power, rest);
    }
    return terms;
}

/// Upper bounds on the terms and coefficients of an expansion.
void check_size(const Ring& ring, const Factors& factors) {
    std::map<Variable, double> degree;
    double choices = 1;
    double bits = 0;
    double powers_per_term = 0;
    double least_total = 0;
    double most_total = 0;
    for (const auto& [base, big_exponent] : factors) {
        const double exponent = std::min(cln::double_approx(big_exponent), saturation);
        limits::exponent.check(exponent);
        choices = std::min(choices * terms_of_power(approx(base->size()), exponent), saturation);
        bits += is_one(big_exponent) ? approx(height_bits(*base) + bit_length(base->size() - 1))
                                     : exponent * log2_of(one_norm(*base));
        const Exponents own = degrees(ring, *base);
        for (Variable x = 0; x < own.size(); ++x)
            if (own[x] > 0)
                limits::exponent.check(degree[x] += exponent * approx(own[x]));
        double least = saturation;
        double most = 0;
        bool algebraic = false;
        for (std::size_t i = 0; i < base->size(); ++i) {
            double total = 0;
            for (const Power power : base->monomial(i))
                total += approx(power.exponent());
            least = std::min(least, total);
            most = std::max(most, total);
            algebraic = algebraic || base->basis(i) != 0;
        }
        if (algebraic)
            bits += exponent * log2_of(ring.field.growth());
        least_total += exponent * least;
        most_total += exponent * most;
        powers_per_term += exponent * approx(base->powers().size()) / approx(base->size());
    }
    double box = 1;
    for (const auto& [x, most] : degree)
        box = std::min(box * (most + 1), saturation);
    const auto variables = approx(degree.size());
    const double by_total_degree =
        std::min(terms_of_power(variables + 1, most_total),
                 terms_of_power(variables, most_total) * (most_total - least_total + 1));
    const double terms =
        std::min(choices, std::min(box, by_total_degree) * approx(ring.field.degree()));
    limits::expansion_bytes.check(terms *
                                  (32 + bits / 8 + 8 * std::min(variables, powers_per_term)));
}

} // namespace

void Product::include(const Shared& base, const Integer& exponent) {
    if (base->is_integer())
        include(base->coefficient(0), exponent);
    else if (!cln::zerop(exponent))
        factors.push_back({base, exponent});
}

void Product::include(const Rational& base, const Integer& exponent) {
    if (!is_one(base))
        scale = scale * checked_power(base, exponent);
}

double terms_of_power(double terms, double exponent) {
    const double steps = std::min(terms - 1, exponent);
    double count = 1;
    for (std::size_t i = 1; approx(i) <= steps && count < saturation; ++i)
        count *= (terms - 1 + exponent - steps + approx(i)) / approx(i);
    return count;
}

Polynomial power(const Ring& ring, const Polynomial& a, Exponent exponent) {
    if (exponent == 0)
        return Polynomial(1);
    if (exponent <= 2 || a.size() == 1 || a.is_constant())
        return power_by_squaring(ring, a, exponent);
    Exponents most = degrees(ring, a);
    const auto variables =
        std::count_if(most.begin(), most.end(), [](Exponent e) { return e > 0; });
    for (Exponent& degree : most)
        degree *= exponent;
    const bool dense = ring.field.is_rational() && variables <= 3 && a.size() > 2 &&
                       Box::volume_of(most) <= terms_of_power(approx(a.size()), approx(exponent));
    return dense ? power_by_squaring(ring, a, exponent) : power_by_binomials(ring, a, exponent);
}

Polynomial expand(const Ring& ring, const Factors& factors) {
    if (factors.empty())
        return Polynomial(1);
    if (factors.size() > 1 || !is_one(factors[0].exponent))
        check_size(ring, factors);
    // Always the two smallest next, which keeps a long product balanced.
    std::multimap<std::size_t, Shared> pending;
    for (const auto& [base, exponent] : factors) {
        const Shared raised =
            is_one(exponent) ? base : share(power(ring, *base, cln::cl_I_to_ulong(exponent)));
        pending.emplace(raised->size(), raised);
    }
    while (pending.size() > 1) {
        const Shared a = pending.extract(pending.begin()).mapped();
        const Shared b = pending.extract(pending.begin()).mapped();
        Polynomial product = multiply(ring, *a, *b);
        if (pending.empty())
            return product;
        const std::size_t size = product.size();
        pending.emplace(size, share(std::move(product)));
    }
    return *pending.begin()->second;
}

} // namespace ginac_sqfree::poly
