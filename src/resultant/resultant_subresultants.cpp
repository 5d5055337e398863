// Each pseudo-remainder is divided by the factor that Collins predicts, which leaves a
// subresultant. The letters g and h are those of Cohen's "Course in computational algebraic number
// theory", 3.3.7.
#include "resultant/resultant_subresultants.h"

#include "gcd/divide.h"
#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/product.h"
#include "poly/termwise.h"
#include "support/call.h"
#include "support/limits.h"

#include <utility>

namespace ginac_sqfree::resultant {
namespace {

using poly::Polynomial;
using poly::Rows;

struct OverBudget {};

class Sequence {
public:
    Sequence(const poly::Ring& ring, double budget) : ring_(ring), budget_(budget) {}

    Polynomial resultant(Rows a, Rows b) {
        Polynomial g(1);
        Polynomial h(1);
        bool is_negated = false;
        while (degree(b) > 0) {
            const poly::Exponent gap = degree(a) - degree(b);
            const double budget_before = budget_;
            is_negated ^= degree(a) * degree(b) % 2 == 1;
            Rows rest = pseudo_remainder(std::move(a), b);
            if (rest.empty())
                return {};
            const Polynomial known = times(g, power(h, gap));
            for (auto& [k, row] : rest)
                row = over(std::move(row), known);
            a = std::exchange(b, std::move(rest));
            g = a.rbegin()->second;
            h = next_scale(g, h, gap);
            // On numbers, a sequence that loses one degree at a time has about one such step to
            // come for each row. If those are far beyond the budget, it need not be spent.
            constexpr double far_beyond = 16;
            if (ring_.variables == 1 && gap == 1 && degree(a) == degree(b) + 1 &&
                (budget_before - budget_) * approx(b.size()) > far_beyond * budget_)
                throw OverBudget();
        }
        return poly::scaled(next_scale(b[0], h, degree(a)), is_negated ? -1 : 1);
    }

private:
    static poly::Exponent degree(const Rows& a) { return a.rbegin()->first; }
    static bool is_unit(const Polynomial& a) { return a.is_integer() && is_one(a.coefficient(0)); }

    void spend(double work) {
        constexpr double work_per_call = 200;
        checkpoint(100);
        if ((budget_ -= work + work_per_call) < 0)
            throw OverBudget();
    }

    Polynomial times(const Polynomial& a, const Polynomial& b) {
        if (a.is_zero() || b.is_zero())
            return {};
        if (is_unit(a) || is_unit(b))
            return is_unit(a) ? b : a;
        spend(poly::product_cost(ring_, a, b));
        return poly::multiply(ring_, a, b);
    }

    Polynomial power(const Polynomial& a, poly::Exponent n) {
        if (n <= 1)
            return n == 0 ? Polynomial(1) : a;
        if (n > 2 &&
            !limits::expansion_bytes.allows(poly::expansion_bytes(ring_, {{poly::share(a), n}})))
            throw OverBudget();
        if (a.size() == 1)
            return poly::power(ring_, a, n);
        const Polynomial half = power(a, n / 2);
        return n % 2 == 0 ? times(half, half) : times(times(half, half), a);
    }

    /// a / b, which is known to have integer coordinates.
    Polynomial over(Polynomial a, Polynomial b) {
        if (const Polynomial lead = poly::leading_coefficient(b); !lead.is_integer()) {
            const Polynomial inverse = modular::inverse(ring_, lead).numerator;
            a = times(a, inverse);
            b = times(b, inverse);
        }
        const Integer content = poly::signed_content(b);
        if (b.is_constant())
            return poly::scaled(std::move(a), 1 / Rational(content));
        poly::Quotient q =
            gcd::divide_within_limit(ring_, a, poly::primitive_part(b), nullptr).value();
        spend(2 * poly::product_cost(ring_, q.numerator, b));
        return poly::scaled(std::move(q.numerator), 1 / Rational(content * q.denominator));
    }

    /// g^n / h^(n-1). Lazard has shown that it is a polynomial for each smaller n too.
    Polynomial next_scale(const Polynomial& g, const Polynomial& h, poly::Exponent n) {
        if (n <= 1)
            return n == 0 ? h : g;
        const Polynomial half = next_scale(g, h, n / 2);
        const Polynomial even = over(times(half, half), h);
        return n % 2 == 0 ? even : over(times(even, g), h);
    }

    /// lc(b)^(deg a - deg b + 1) a modulo b. A row gets its power of lc(b) when it is first needed.
    Rows pseudo_remainder(Rows a, const Rows& b) {
        const Polynomial& lead = b.rbegin()->second;
        if (degree(b) == 1 && b.size() == 2) { // Horner's scheme, which leaps over the gaps of a.
            const Polynomial root = poly::scaled(b.at(0), -1);
            Polynomial value;
            Polynomial scale(1);
            a.try_emplace(0);
            for (auto row = a.rbegin(), last = row; row != a.rend(); last = row++) {
                scale = times(scale, power(lead, last->first - row->first));
                const Polynomial raised = times(value, power(root, last->first - row->first));
                const Polynomial term = times(row->second, scale);
                value = poly::sum({{&raised, 1}, {&term, 1}});
            }
            return value.is_zero() ? Rows() : Rows{{0, value}};
        }
        poly::Exponent steps_left = degree(a) - degree(b) + 1;
        Polynomial scale(1);
        for (Rows rest;; --steps_left) {
            const poly::Exponent top =
                std::max(rest.empty() ? 0 : degree(rest), a.empty() ? 0 : degree(a));
            for (; !a.empty() && degree(a) + degree(b) >= top; a.erase(degree(a)))
                rest[degree(a)] = times(a.rbegin()->second, scale);
            if (top < degree(b)) {
                const Polynomial last = power(lead, steps_left);
                for (auto& [k, row] : rest)
                    row = times(row, last);
                return rest;
            }
            const Polynomial q = std::move(rest.extract(top).mapped());
            for (auto& [k, row] : rest)
                row = times(row, lead);
            for (auto term = b.begin(); term->first < degree(b); ++term) {
                const poly::Exponent k = top - degree(b) + term->first;
                spend(20 * approx(rest[k].size()));
                if ((rest[k] = poly::difference(rest[k], times(q, term->second))).is_zero())
                    rest.erase(k);
            }
            if (!a.empty())
                scale = times(scale, lead);
        }
    }

    const poly::Ring& ring_;
    double budget_;
};

} // namespace

std::optional<Polynomial> resultant_by_subresultants(const poly::Ring& ring, const Polynomial& a,
                                                     const Polynomial& b, poly::Variable x,
                                                     double most_work) try {
    return Sequence(ring, most_work).resultant(poly::rows_of(a, x), poly::rows_of(b, x));
} catch (const OverBudget&) {
    return std::nullopt;
}

} // namespace ginac_sqfree::resultant
