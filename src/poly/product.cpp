#include "poly/product.h"

#include "integer/fraction.h"
#include "poly/box.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/size_bound.h"
#include "poly/termwise.h"
#include "support/limits.h"

#include <algorithm>
#include <map>
#include <optional>

namespace ginac_sqfree::poly {
namespace {

Polynomial power_by_squaring(const Ring& ring, const Polynomial& a, Exponent exponent) {

    Polynomial result = a;
    for (unsigned bit = bit_length(exponent) - 1; bit-- > 0;) {
        // Once the numbers have begun to grow, each squaring that is left doubles their size.
        if (const std::size_t bits = height_bits(result); bits > 64)
            check_power(approx(bits), shifted_left(2, bit));
        result = multiply(ring, result, result);
        if ((exponent >> bit & 1) != 0)
            result = multiply(ring, result, a);
    }
    return result;
}

bool has_three_monomials(const Polynomial& a) {
    std::optional<Monomial> second;
    for (std::size_t i = 1; i < a.size(); ++i) {
        if (same_monomial(a.monomial(i), a.monomial(0)))
            continue;
        if (second && !same_monomial(a.monomial(i), *second))
            return true;
        second = a.monomial(i);
    }
    return false;
}

/// The binomial theorem on the first monomial and the rest. In a sparse power it builds each term
/// about once, where squaring builds it many times.
Polynomial power_by_binomials(const Ring& ring, const Polynomial& a, Exponent exponent) {
    Polynomial first;
    Polynomial rest;
    for (std::size_t i = 0; i < a.size(); ++i)
        (same_monomial(a.monomial(i), a.monomial(0)) ? first : rest)
            .add_term(a.coefficient(i), a.basis(i), a.monomial(i));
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

} // namespace

void Product::include(const Shared& base, const Integer& exponent) {
    if (base->is_integer())
        include(base->coefficient(0), exponent);
    else if (!cln::zerop(exponent))
        factors.push_back({base, exponent});
}

void Product::include(const Rational& base, const Integer& exponent) {
    if (!is_one(base))
        scale = times_fraction(scale, checked_power(base, exponent));
}

void Product::include_product(const Product& factor, const Integer& exponent) {
    if (factor.is_zero())
        scale = 0;
    else
        include(factor.scale, exponent);
    for (const auto& [base, own_exponent] : factor.factors)
        include(base, own_exponent * exponent);
}

void Product::merge_repeated_bases() {
    if (factors.size() < 2)
        return;
    std::map<const Polynomial*, std::size_t> position;
    Factors merged;
    for (const Factor& factor : factors) {
        const auto [known, is_new] = position.emplace(factor.base.get(), merged.size());
        if (is_new)
            merged.push_back(factor);
        else
            merged[known->second].exponent = merged[known->second].exponent + factor.exponent;
    }
    factors.clear();
    for (const auto& [base, exponent] : merged)
        include(base, exponent);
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
    // A dense product fills the whole box, once for each pair of basis elements.
    const bool is_compact =
        ring.field.is_rational() ? variables <= 3 : ring.field.degree() == 2 && variables == 1;
    const bool dense = is_compact && has_three_monomials(a) &&
                       Box::volume_of(most) <= terms_of_power(approx(a.size()), approx(exponent));
    return dense ? power_by_squaring(ring, a, exponent) : power_by_binomials(ring, a, exponent);
}

bool is_expanded(const Factors& factors) {
    return factors.empty() || (factors.size() == 1 && is_one(factors[0].exponent));
}

double expansion_bytes(const Ring& ring, const Factors& factors) {
    if (is_expanded(factors))
        return 0;
    SizeBound bound(ring);
    for (const auto& [base, exponent] : factors) {
        if (exponent > limits::exponent.most)
            limits::exponent.refuse();
        bound.multiply(Extent(ring, *base, !is_one(exponent)), exponent);
    }
    limits::exponent.check(bound.highest_exponent());
    return bound.bytes();
}

Polynomial expand(const Ring& ring, const Factors& factors) {
    limits::expansion_bytes.check(expansion_bytes(ring, factors));
    return multiply_out(ring, factors);
}

Polynomial multiply_out(const Ring& ring, const Factors& factors) {
    if (factors.empty())
        return Polynomial(1);
    // Always the two smallest next, which keeps a long product balanced.
    struct Partial {
        Shared value;
        std::vector<Shared> factors;
    };
    std::multimap<std::size_t, Partial> pending;
    for (const auto& [base, exponent] : factors) {
        const Shared raised =
            is_one(exponent) ? base : share(power(ring, *base, cln::cl_I_to_ulong(exponent)));
        pending.emplace(raised->size(), Partial{raised, {raised}});
    }
    while (pending.size() > 1) {
        const Partial b = std::move(pending.extract(pending.begin()).mapped());
        Partial a = std::move(pending.extract(pending.begin()).mapped());
        const bool opens_a = a.factors.size() > 2 * b.factors.size();
        Polynomial product = opens_a ? multiply(ring, *b.value, *a.value, a.factors)
                                     : multiply(ring, *a.value, *b.value, b.factors);
        if (pending.empty())
            return product;
        a.value = share(std::move(product));
        a.factors.insert(a.factors.end(), b.factors.begin(), b.factors.end());
        const std::size_t size = a.value->size();
        pending.emplace(size, std::move(a));
    }
    return *pending.begin()->second.value;
}

Integer degree_in(const Factors& factors, Variable x) {
    Integer degree = 0;
    for (const auto& [base, exponent] : factors)
        degree = degree + exponent * degree_in(*base, x);
    return degree;
}

double numerator_degree(const Product& a) {
    double degree = 0;
    for (const auto& [base, exponent] : a.factors)
        if (cln::plusp(exponent))
            degree += total_degree(*base) * cln::double_approx(exponent);
    return degree;
}

Product times(Product a, const Product& b, int exponent) {
    a.include(b.scale, exponent);
    for (const auto& [base, own] : b.factors)
        a.factors.push_back({base, own * exponent});
    a.merge_repeated_bases();
    return a;
}

} // namespace ginac_sqfree::poly
