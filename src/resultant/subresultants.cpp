// Euclid's algorithm, in which each pseudo-remainder is divided by the factor that Collins
// predicts. That leaves a subresultant. The letters g and h are those of Cohen's "Course in
// computational algebraic number theory", 3.3.7.
#include "resultant/subresultants.h"

#include "gcd/divide.h"
#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "resultant/long_division.h"

#include <utility>

namespace ginac_sqfree::resultant {
namespace {

using poly::Polynomial;

/// One polynomial of the sequence of b and m.
struct Member {
    poly::Rows rows;
    /// The v with v b = this member modulo m. It is zero throughout if no inverse is wanted.
    Polynomial cofactor;

    poly::Exponent degree() const { return rows.rbegin()->first; }
};

class Sequence {
public:
    /// Runs until a member is free of x, or zero. The first has at least the degree of the second.
    Sequence(const poly::Ring& ring, poly::Variable x, double most_work, Member first,
             Member second)
        : ring_(ring), x_(x), work_(ring, most_work), a_(std::move(first)), b_(std::move(second)) {
        while (!b_.rows.empty() && b_.degree() > 0)
            step();
    }

    Polynomial resultant() {
        if (b_.rows.empty())
            return {};
        return poly::scaled(next_h(b_.rows[0], a_.degree()), is_negated_ ? -1 : 1);
    }

    gcd::Fraction inverse() const {
        return gcd::cancel(ring_, {b_.cofactor, b_.rows.at(0)}, Polynomial(1));
    }

private:
    void step() {
        const poly::Exponent gap = a_.degree() - b_.degree();
        const double work_before = work_.left();
        is_negated_ ^= a_.degree() * b_.degree() % 2 == 1;
        const Polynomial& lead = b_.rows.rbegin()->second;
        Polynomial quotient;
        Member next{pseudo_divide(work_, std::move(a_.rows), b_.rows, x_,
                                  b_.cofactor.is_zero() ? nullptr : &quotient),
                    {}};
        if (next.rows.empty())
            return b_.rows.clear();
        const Polynomial known = work_.times(g_, work_.power(h_, gap));
        for (auto& [k, row] : next.rows)
            row = over(std::move(row), known);
        if (!a_.cofactor.is_zero())
            next.cofactor = work_.times(a_.cofactor, work_.power(lead, gap + 1));
        if (!b_.cofactor.is_zero())
            next.cofactor =
                over(poly::difference(next.cofactor, work_.times(quotient, b_.cofactor)), known);
        g_ = lead;
        h_ = next_h(g_, gap);
        a_ = std::exchange(b_, std::move(next));
        // On numbers, a sequence that loses one degree at a time has about one such step to come
        // for each row. If those are far beyond the budget, it need not be spent.
        constexpr double far_beyond = 16;
        if (ring_.variables == 1 && gap == 1 && a_.degree() == b_.degree() + 1 &&
            (work_before - work_.left()) * approx(b_.rows.size()) > far_beyond * work_.left())
            throw Work::OverBudget();
    }

    /// a / b, which is known to have integer coordinates.
    Polynomial over(Polynomial a, Polynomial b) {
        if (const Polynomial lead = poly::leading_coefficient(b); !lead.is_integer()) {
            const Polynomial inverse = modular::inverse(ring_, lead).numerator;
            a = work_.times(a, inverse);
            b = work_.times(b, inverse);
        }
        const Integer content = poly::signed_content(b);
        if (b.is_constant())
            return poly::scaled(std::move(a), 1 / Rational(content));
        poly::Quotient q =
            gcd::divide_within_limit(ring_, a, poly::primitive_part(b), nullptr).value();
        work_.spend(2 * poly::product_cost(ring_, q.numerator, b));
        return poly::scaled(std::move(q.numerator), 1 / Rational(content * q.denominator));
    }

    /// g^n / h^(n-1). Lazard has shown that it is a polynomial for each smaller n too.
    Polynomial next_h(const Polynomial& g, poly::Exponent n) {
        if (n <= 1)
            return n == 0 ? h_ : g;
        const Polynomial half = next_h(g, n / 2);
        const Polynomial even = over(work_.times(half, half), h_);
        return n % 2 == 0 ? even : over(work_.times(even, g), h_);
    }

    const poly::Ring& ring_;
    poly::Variable x_;
    Work work_;
    Member a_; ///< The last member but one.
    Member b_; ///< The last member.
    Polynomial g_{Integer(1)};
    Polynomial h_{Integer(1)};
    bool is_negated_ = false;
};

} // namespace

std::optional<Polynomial> resultant_by_subresultants(const poly::Ring& ring, const Polynomial& a,
                                                     const Polynomial& b, poly::Variable x,
                                                     double most_work) try {
    return Sequence(ring, x, most_work, {poly::rows_of(a, x), {}}, {poly::rows_of(b, x), {}})
        .resultant();
} catch (const Work::OverBudget&) {
    return std::nullopt;
}

std::optional<gcd::Fraction> inverse_by_subresultants(const poly::Ring& ring, const Polynomial& b,
                                                      const Polynomial& m, poly::Variable x,
                                                      double most_work) try {
    Member first{poly::rows_of(m, x), {}};
    Member second{poly::rows_of(b, x), Polynomial(1)};
    if (first.degree() < second.degree())
        std::swap(first, second);
    return Sequence(ring, x, most_work, std::move(first), std::move(second)).inverse();
} catch (const Work::OverBudget&) {
    return std::nullopt;
}

} // namespace ginac_sqfree::resultant
