// The resultant is multiplicative in both arguments, so it is found for one pair of pieces at a
// time.
#include "resultant/resultant.h"

#include "gcd/fraction.h"
#include "gcd/gcd.h"
#include "linear/minors.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "resultant/resultant_interpolated.h"
#include "resultant/subresultants.h"
#include "support/call.h"
#include "support/limits.h"

#include <numeric>

namespace ginac_sqfree::resultant {
namespace {

using poly::Polynomial;
using poly::Product;

constexpr poly::Variable x = 0;

Product as_product(Polynomial a) {
    Product result{a.is_zero() ? 0 : 1, {}};
    if (!a.is_zero())
        result.include(poly::share(std::move(a)), 1);
    return result;
}

/// For the degrees n >= m: the rows x^i b for i < n - m, and then Bezout's m rows. Each of those is
/// the one before it times x, plus a_(n-k) x^(n-m) b less b_(m-k) a. Its determinant is the
/// resultant.
linear::Matrix bezout_matrix(const poly::Ring& ring, const Polynomial& a, const Polynomial& b) {
    const poly::Exponent n = poly::degree_in(a, x);
    const poly::Exponent m = poly::degree_in(b, x);
    const auto raised = [&](const Polynomial& c, poly::Exponent k) {
        return poly::shifted(c, Polynomial(1, x, k).monomial(0));
    };
    linear::Matrix matrix{n, std::vector<linear::Row>(n)};
    Polynomial row;
    for (poly::Exponent i = 0; i < n; ++i) {
        if (const poly::Exponent k = i + m - n; i + m >= n) {
            const Polynomial earlier = raised(row, 1);
            const Polynomial plus =
                poly::multiply(ring, poly::coefficient_of(a, x, n - k), raised(b, n - m));
            const Polynomial minus = poly::multiply(ring, poly::coefficient_of(b, x, m - k), a);
            row = poly::sum({{&earlier, 1}, {&plus, 1}, {&minus, -1}});
        }
        for (auto& [j, entry] : poly::rows_of(i + m >= n ? row : raised(b, i), x))
            matrix.rows[i][j] = as_product(std::move(entry));
    }
    return matrix;
}

/// The work that subresultants may spend on a divisor of degree m, as a multiple of the cost of
/// interpolation. The factors are measured: at 0.25 with parameters, and at 0.8 without, both
/// methods take about equally long. Subresultants get that much where they often win, or where a
/// wrong choice would cost a noticeable time. Elsewhere they get enough for sparse input.
double share_for_subresultants(const poly::Ring& ring, poly::Exponent m, double cost) {
    constexpr double noticeable_cost = 1e8;
    if (m == 1) // Horner's scheme.
        return 2;
    if (ring.variables == 1)
        return m <= 4 ? 0.8 : 0.04;
    return m == 2 || cost > noticeable_cost ? 0.25 : 0.03;
}

/// Only the cost of interpolation is known in advance. Subresultants and minors win on small or
/// sparse input, so they take turns first, with budgets that grow up to their shares of that cost.
Product by_best_method(const poly::Ring& ring, const Polynomial& a, const Polynomial& b) {
    constexpr double first_budget = 50'000;
    constexpr double share_for_minors = 0.25;
    constexpr poly::Exponent most_rows = 20;
    const poly::Exponent n = poly::degree_in(a, x);
    const poly::Exponent m = poly::degree_in(b, x);
    if (m > 1)
        limits::dense_degree.check(approx(n));
    const ResultantInterpolation interpolation(ring, b, a, x, false);
    // With parameters, the gcd that must precede an interpolation takes about this much.
    const double least_budget = ring.variables > 1 ? 10'000 : 0;
    const auto most_work = [&](double share) {
        return std::clamp(interpolation.cost() * share, least_budget,
                          approx(limits::resultant_work.most));
    };
    const double for_sequence = most_work(share_for_subresultants(ring, m, interpolation.cost()));
    const double for_minors = most_work(share_for_minors);
    bool tries_sequence = true;
    bool tries_minors = ring.variables > 2 && n <= most_rows && m > 1 && for_minors > first_budget;
    const double first = tries_minors ? first_budget : 200 * first_budget;
    for (double budget = first; tries_sequence || tries_minors; budget *= 6) {
        if (tries_sequence)
            if (auto found =
                    resultant_by_subresultants(ring, a, b, x, std::min(budget, for_sequence)))
                return as_product(std::move(*found));
        if (budget == first && poly::degree_in(gcd::gcd(ring, a, b), x) > 0)
            return {0, {}};
        if (tries_minors)
            if (auto found = linear::determinant_by_minors(ring, bezout_matrix(ring, a, b),
                                                           std::min(8 * budget, for_minors)))
                return std::move(*found);
        tries_sequence = budget < for_sequence;
        tries_minors = tries_minors && 8 * budget < for_minors;
    }
    if (interpolation.cost() == HUGE_VAL)
        limits::resultant_work.refuse();
    enter_stage("interpolating the resultant");
    return as_product(interpolation.run().second);
}

/// The resultant of two polynomials of positive degree, which x does not divide unless it is one.
Product of_pair(const poly::Ring& ring, const Polynomial& a, const Polynomial& b) {
    const poly::Exponent n = poly::degree_in(a, x);
    const poly::Exponent m = poly::degree_in(b, x);
    if (n < m)
        return poly::times(of_pair(ring, b, a), {n * m % 2 == 1 ? -1 : 1, {}});
    poly::Strides of_a(ring, a);
    const std::uint64_t d = std::gcd(of_a.axes[x].stride, poly::Strides(ring, b).axes[x].stride);
    if (d <= 1 || a.size() == 1 || b.size() == 1)
        return by_best_method(ring, a, b);
    for (poly::Strides::Axis& axis : of_a.axes)
        axis = {0, &axis == &of_a.axes[x] ? d : 1, 0};
    Product power;
    power.include_product(by_best_method(ring, of_a.deflate(a), of_a.deflate(b)), d);
    return power;
}

} // namespace

Product resultant(const poly::Ring& ring, const poly::Decomposition& a,
                  const poly::Decomposition& b) {
    enter_stage("finding the resultant");
    Product result;
    for (const auto& [A, j] : a.pieces)
        for (const auto& [B, k] : b.pieces)
            if (result.include_product(of_pair(ring, *A, *B), j * k); result.is_zero())
                return {0, {}};
    if (!b.pieces.empty())
        result.include_product(a.unit, poly::degree_in(b.pieces, x));
    if (!a.pieces.empty())
        result.include_product(b.unit, poly::degree_in(a.pieces, x));
    return result;
}

} // namespace ginac_sqfree::resultant
