#include "poly/termwise.h"

#include "integer/divide_barrett.h"
#include "integer/half_gcd.h"
#include "poly/monomials.h"
#include "support/call.h"

#include <algorithm>

namespace ginac_sqfree::poly {
namespace {

Polynomial without_zeros(const Polynomial& a) {
    Polynomial result;
    for (std::size_t i = 0; i < a.size(); ++i)
        if (!cln::zerop(a.coefficient(i)))
            result.add_term(a.coefficient(i), a.basis(i), a.monomial(i));
    return result;
}

} // namespace

Polynomial sum(const std::vector<Addend>& addends) {
    std::size_t terms = 0;
    std::size_t powers = 0;
    for (const Addend& addend : addends) {
        terms += addend.polynomial->size();
        powers += addend.polynomial->powers().size();
    }
    Polynomial result;
    result.reserve(terms, powers);
    // Open addressing; a slot holds a term's number plus one.
    std::vector<std::uint32_t> slots(std::size_t{2} << bit_length(terms));
    const std::size_t mask = slots.size() - 1;
    bool cancelled = false;
    for (const auto& [a, weight] : addends) {
        checkpoint(30 * a->size());
        for (std::size_t i = 0; i < a->size(); ++i) {
            const Monomial monomial = a->monomial(i);
            const Integer value = is_one(weight) ? a->coefficient(i) : a->coefficient(i) * weight;
            std::size_t slot = (hash_of(monomial) + std::size_t{0x9e3779b1} * a->basis(i)) & mask;
            while (slots[slot] != 0 && !(result.basis(slots[slot] - 1) == a->basis(i) &&
                                         same_monomial(result.monomial(slots[slot] - 1), monomial)))
                slot = (slot + 1) & mask;
            if (slots[slot] == 0) {
                result.add_term(value, a->basis(i), monomial);
                slots[slot] = static_cast<std::uint32_t>(result.size());
                cancelled = cancelled || is_zero(value);
                continue;
            }
            Integer& total = result.coefficient(slots[slot] - 1);
            total = total + value;
            cancelled = cancelled || cln::zerop(total);
        }
    }
    if (cancelled)
        return without_zeros(result);
    return result;
}

bool are_equal(const Polynomial& a, const Polynomial& b) {
    if (a.size() != b.size())
        return false;
    // Equal polynomials mostly have their terms in the same order.
    bool is_same = a.powers() == b.powers();
    for (std::size_t i = 0; is_same && i < a.size(); ++i)
        is_same = a.powers_end(i) == b.powers_end(i) && a.basis(i) == b.basis(i) &&
                  a.coefficient(i) == b.coefficient(i);
    return is_same || difference(a, b).is_zero();
}

std::uint64_t linear_hash(const Polynomial& a, std::uint64_t seed) {
    std::uint64_t hash = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        hash += scramble(hash_of(a.monomial(i)) + scramble(a.basis(i)) + seed) *
                Limbs(a.coefficient(i))[0];
    return hash;
}

Polynomial scaled(Polynomial a, const Rational& factor) {
    if (is_one(factor))
        return a;
    const Integer numerator = cln::numerator(factor);
    const Divisor denominator(cln::denominator(factor));
    const bool negates = numerator == -1;
    for (std::size_t i = 0; i < a.size(); ++i) {
        Integer& value = a.coefficient(i);
        if (!is_one(denominator.value()))
            value = denominator.exact_quotient(value).value();
        if (!is_one(numerator))
            value = negates ? -value : value * numerator;
    }
    checkpoint(30 * a.size());
    return a;
}

Polynomial derivative(const Polynomial& a, Variable x) {
    Polynomial result;
    for (std::size_t i = 0; i < a.size(); ++i) {
        const Exponent exponent = a.monomial(i).exponent_of(x);
        if (exponent == 0)
            continue;
        for (const Power power : a.monomial(i))
            result.push_power(power.variable(), power.exponent() - (power.variable() == x));
        result.end_term(a.coefficient(i) * exponent, a.basis(i));
    }
    return result;
}

Polynomial value_at(const Polynomial& a, Variable y, const Integer& value) {
    Polynomial terms;
    for (std::size_t i = 0; i < a.size(); ++i) {
        checkpoint(100);
        const Exponent k = a.monomial(i).exponent_of(y);
        if (k > 0 && is_zero(value))
            continue;
        for (const Power power : a.monomial(i))
            if (power.variable() != y)
                terms.push_power(power.variable(), power.exponent());
        terms.end_term(k == 0 ? a.coefficient(i)
                              : a.coefficient(i) * cln::numerator(checked_power(value, k)),
                       a.basis(i));
    }
    return sum({{&terms, 1}});
}

Polynomial from_coordinates(const std::vector<Integer>& coordinates, Variable x,
                            std::size_t length) {
    Polynomial result;
    for (std::size_t i = 0; i < coordinates.size(); ++i)
        if (!is_zero(coordinates[i])) {
            result.push_power(x, i % length);
            result.end_term(coordinates[i], static_cast<BasisIndex>(i / length));
        }
    return result;
}

Integer signed_content(const Polynomial& a) {
    if (a.is_zero())
        return 0;
    const Integer& lead = lead_of(a);
    Integer content = cln::abs(lead);
    for (std::size_t i = 0; i < a.size() && !is_one(content); ++i) {
        checkpoint(100 * Limbs(content).size());
        content = big_gcd(content, a.coefficient(i));
    }
    return cln::minusp(lead) ? -content : content;
}

Polynomial primitive_part(Polynomial a) {
    const Integer content = signed_content(a);
    return is_one(content) ? std::move(a) : scaled(std::move(a), 1 / Rational(content));
}

Integer one_norm(const Polynomial& a) {
    Integer norm = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        norm = cln::minusp(a.coefficient(i)) ? norm - a.coefficient(i) : norm + a.coefficient(i);
    return norm;
}

std::size_t height_bits(const Polynomial& a) {
    std::size_t bits = 0;
    std::uint64_t word_bits = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        if (const Integer& x = a.coefficient(i); is_immediate(x)) {
            word_bits |= static_cast<std::uint64_t>(immediate_value(x) ^ immediate_value(x) >> 63);
        } else {
            a.prefetch_after(i);
            bits = std::max(bits, bit_size(x));
        }
    }
    return std::max<std::size_t>(bits, bit_length(word_bits));
}

} // namespace ginac_sqfree::poly
