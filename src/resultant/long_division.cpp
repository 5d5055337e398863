#include "resultant/long_division.h"

#include "poly/divide.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "support/call.h"
#include "support/limits.h"

#include <cmath>

namespace ginac_sqfree::resultant {
namespace {

using poly::Polynomial;
using poly::Rows;

void add_row(Polynomial& a, const Polynomial& row, poly::Variable x, poly::Exponent exponent) {
    for (std::size_t i = 0; i < row.size(); ++i) {
        a.push_power(x, exponent);
        a.add_term(row.coefficient(i), row.basis(i), row.monomial(i));
    }
}

poly::Exponent degree(const Rows& a) {
    return a.empty() ? 0 : a.rbegin()->first;
}

bool is_unit(const Polynomial& a) {
    return a.is_integer() && is_one(a.coefficient(0));
}

double bytes_of(const Polynomial& a) {
    return approx(a.size() * (32 + poly::height_bits(a) / 8));
}

/// The pseudo-remainder by a linear b, by Horner's scheme. It leaps over the gaps of a.
Rows remainder_by_linear(Work& work, Rows a, const Rows& b) {
    const Polynomial root = poly::scaled(b.at(0), -1);
    Polynomial value;
    Polynomial scale(1);
    double bytes = 0;
    a.try_emplace(0);
    for (auto row = a.rbegin(), last = row; row != a.rend(); last = row++) {
        if (!work.has_budget())
            limits::expansion_bytes.check(bytes += bytes_of(value));
        scale = work.times(scale, work.power(b.at(1), last->first - row->first));
        const Polynomial raised = work.times(value, work.power(root, last->first - row->first));
        const Polynomial term = work.times(row->second, scale);
        value = poly::sum({{&raised, 1}, {&term, 1}});
    }
    return value.is_zero() ? Rows() : Rows{{0, value}};
}

gcd::Fraction remainder_over_power(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                                   poly::Variable x, Polynomial* quotient) {
    limits::dense_degree.check(approx(poly::degree_in(a, x)));
    const poly::Exponent e = clearing_exponent(poly::degree_in(a, x), poly::degree_in(b, x), 1);
    if (e == 0)
        return {a, Polynomial(1)};
    gcd::Fraction rest{{}, poly::expand(ring, {{poly::share(poly::lead_in(b, x)), e}})};
    Work work(ring, HUGE_VAL);
    for (const auto& [k, row] :
         pseudo_divide(work, poly::rows_of(a, x), poly::rows_of(b, x), x, quotient))
        add_row(rest.numerator, row, x, k);
    return rest;
}

} // namespace

// In powers of 1/x, the j-th term of 1/P^k has the denominator l^(k+j).
poly::Exponent clearing_exponent(poly::Exponent n, poly::Exponent degree_of_P, poly::Exponent k) {
    return n / k < degree_of_P ? 0 : n - k * degree_of_P + k;
}

Division divide_in(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                   poly::Variable x) {
    Rows divisor = rows_of(b, x);
    const auto top = divisor.extract(std::prev(divisor.end()));
    const Integer content = poly::signed_content(top.mapped());
    const Polynomial lead = poly::primitive_part(top.mapped());
    Rows rest = rows_of(a, x);
    Division result;
    double bytes = 0;
    while (!rest.empty() && rest.rbegin()->first >= top.key()) {
        const auto row = rest.extract(std::prev(rest.end()));
        const poly::Exponent shift = row.key() - top.key();
        poly::Quotient ratio = poly::divide(ring, row.mapped(), lead).value();
        const Polynomial q =
            poly::scaled(std::move(ratio.numerator), 1 / Rational(ratio.denominator * content));
        add_row(result.quotient, q, x, shift);
        limits::expansion_bytes.check(bytes += bytes_of(q));
        for (const auto& [exponent, coefficient] : divisor) {
            checkpoint(500 + poly::height_bits(q));
            Polynomial& target = rest[shift + exponent];
            if ((target = poly::difference(target, poly::multiply(ring, q, coefficient))).is_zero())
                rest.erase(shift + exponent);
        }
    }
    for (const auto& [exponent, row] : rest)
        add_row(result.remainder, row, x, exponent);
    return result;
}

bool Work::has_budget() const {
    return left_ != HUGE_VAL;
}

void Work::spend(double work) {
    constexpr double work_per_call = 200;
    checkpoint(100);
    if ((left_ -= work + work_per_call) < 0)
        throw OverBudget();
}

Polynomial Work::times(const Polynomial& a, const Polynomial& b) {
    if (a.is_zero() || b.is_zero())
        return {};
    if (is_unit(a) || is_unit(b))
        return is_unit(a) ? b : a;
    if (!has_budget())
        return gcd::times(ring_, a, b);
    spend(poly::product_cost(ring_, a, b));
    return poly::multiply(ring_, a, b);
}

Polynomial Work::power(const Polynomial& a, poly::Exponent n) {
    if (n <= 1)
        return n == 0 ? Polynomial(1) : a;
    if (n > 2 &&
        !limits::expansion_bytes.allows(poly::expansion_bytes(ring_, {{poly::share(a), n}}))) {
        if (has_budget())
            throw OverBudget();
        limits::expansion_bytes.refuse();
    }
    if (a.size() == 1)
        return poly::power(ring_, a, n);
    const Polynomial half = power(a, n / 2);
    return n % 2 == 0 ? times(half, half) : times(times(half, half), a);
}

// Each step multiplies the dividend by l, and cancels its top row. The rows that no step has
// reached stay in `a`, and get their power of l in one product when they move to `rest`.
Rows pseudo_divide(Work& work, Rows a, const Rows& b, poly::Variable x, Polynomial* quotient) {
    if (quotient == nullptr && degree(b) == 1 && b.size() == 2)
        return remainder_by_linear(work, std::move(a), b);
    const Polynomial& lead = b.rbegin()->second;
    Rows rest;
    const auto scale_rest = [&](const Polynomial& factor) {
        if (!is_unit(factor))
            for (auto& [k, row] : rest)
                row = work.times(row, factor);
    };
    Rows cancelled; // The top rows, by their place in the quotient.
    Polynomial scale(1);
    double bytes = 0;
    poly::Exponent steps_left = degree(a) - degree(b) + 1;
    for (;; --steps_left) {
        const poly::Exponent top = std::max(degree(rest), degree(a));
        for (; !a.empty() && degree(a) + degree(b) >= top; a.erase(degree(a)))
            rest[degree(a)] = work.times(a.rbegin()->second, scale);
        if (top < degree(b))
            break;
        Polynomial q = std::move(rest.extract(top).mapped());
        if (!work.has_budget())
            limits::expansion_bytes.check(bytes += bytes_of(q));
        scale_rest(lead);
        for (auto term = b.begin(); term->first < degree(b); ++term) {
            const poly::Exponent k = top - degree(b) + term->first;
            work.spend(20 * approx(rest[k].size()));
            if ((rest[k] = poly::difference(rest[k], work.times(q, term->second))).is_zero())
                rest.erase(k);
        }
        if (!a.empty())
            scale = work.times(scale, lead);
        if (quotient != nullptr)
            cancelled[top - degree(b)] = std::move(q);
    }
    // A top row that was zero took no step, so the power of l is made up here.
    scale = work.power(lead, steps_left);
    scale_rest(scale);
    bytes = 0;
    for (const auto& [k, q] : cancelled) {
        if (k != cancelled.begin()->first)
            scale = work.times(scale, lead);
        const Polynomial row = work.times(q, scale);
        if (!work.has_budget())
            limits::expansion_bytes.check(bytes += bytes_of(row));
        add_row(*quotient, row, x, k);
    }
    return rest;
}

gcd::Fraction pseudo_remainder(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                               poly::Variable x) {
    return remainder_over_power(ring, a, b, x, nullptr);
}

std::pair<gcd::Fraction, gcd::Fraction> pseudo_divide(const poly::Ring& ring, const Polynomial& a,
                                                      const Polynomial& b, poly::Variable x) {
    Polynomial quotient;
    const gcd::Fraction rest = remainder_over_power(ring, a, b, x, &quotient);
    return {{std::move(quotient), rest.denominator}, rest};
}

} // namespace ginac_sqfree::resultant
