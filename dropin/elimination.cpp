// The answers for matrices.
#include "answers.h"

#include "api/for_dropin.h"
#include "expr/access.h"
#include "profile.h"

#include <algorithm>
#include <cmath>

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree::dropin {
namespace {

using GiNaC::ex;
using GiNaC::matrix;

/// What the profiles of all entries add up to.
struct Summary {
    Summary& add(const matrix& m) {
        cells += m.nops();
        for (unsigned i = 0; i < m.rows(); ++i)
            for (unsigned j = 0; j < m.cols() && suits; ++j)
                add(m(i, j));
        return *this;
    }

    void add(const ex& entry) {
        const Profile profile = profile_of(entry);
        radicands.insert(profile.radicands.begin(), profile.radicands.end());
        suits = profile.coefficients <= Coefficients::plain && !profile.has_derived_symbol &&
                has_small_field();
        written += !entry.is_zero();
        if (!GiNaC::is_a<GiNaC::numeric>(entry))
            terms += 1 + profile.terms();
        has_pole |= profile.has_pole();
        numerator = std::max(numerator, profile.numerator.expanded_degree);
        denominator = std::max(denominator, profile.denominator.expanded_degree);
    }

    /// GiNaC knows no relation between two roots, so their radicands must be coprime.
    bool has_small_field() const {
        static_assert(for_dropin::highest_field_degree == 4);
        return radicands.size() < 2 ||
               (radicands.size() == 2 &&
                gcd(GiNaC::ex_to<GiNaC::numeric>(*radicands.begin()),
                    GiNaC::ex_to<GiNaC::numeric>(*radicands.rbegin())) == 1);
    }

    /// The library writes sqrt(-12) as 2*I*sqrt(3), which GiNaC would take for another number.
    ex with_own_roots(const ex& result) const {
        GiNaC::exmap roots;
        for (const ex& n : radicands)
            if (const ex written = poly_normal(sqrt(n)); !written.is_equal(sqrt(n)))
                for (const ex& root : expr::operands(written, expr::Kind::product))
                    if (expr::kind_of(root) == expr::Kind::power)
                        roots[root] = sqrt(n) * (root / written);
        return roots.empty() ? result : result.subs(roots, GiNaC::subs_options::no_pattern);
    }

    bool is_worth_answering(double least_terms) const { return suits && terms >= least_terms; }

    std::size_t cells = 0;
    std::size_t written = 0; ///< Those that do not look zero.
    double terms = 0;        ///< Of those that are no numbers.
    GiNaC::exset radicands;
    bool suits = true;
    bool has_pole = false;
    double numerator = 0; ///< The highest of the expanded degrees.
    double denominator = 0;
};

bool is_upper_triangular(const matrix& m) {
    for (unsigned i = 1; i < m.rows(); ++i)
        for (unsigned j = 0; j < std::min(i, m.cols()); ++j)
            if (!m(i, j).is_zero())
                return false;
    return true;
}

// The library takes about as long to start as GiNaC takes for entries with so many terms in all.
constexpr double least_terms_to_eliminate = 6;
constexpr double least_terms_for_minors = 24;

} // namespace

std::optional<unsigned> rank(const matrix& m) {
    if (m.cols() < 2 || is_upper_triangular(m) ||
        !Summary().add(m).is_worth_answering(least_terms_to_eliminate))
        return std::nullopt;
    return for_dropin::rank(m);
}

// GiNaC expands each minor, so the poles stay those of the entries. On a sparse matrix it uses
// Bareiss's method, which expands the denominators too.
std::optional<ex> determinant(const matrix& m) {
    if (m.rows() != m.cols() || m.rows() < 2)
        return std::nullopt;
    const Summary entries = Summary().add(m);
    if (!entries.is_worth_answering(entries.has_pole ? least_terms_to_eliminate
                                                     : least_terms_for_minors))
        return std::nullopt;
    const bool is_sparse = m.rows() > 3 && 5 * entries.written <= entries.cells;
    const std::optional<ex> value =
        for_dropin::determinant(m, {HUGE_VAL, is_sparse ? HUGE_VAL : entries.denominator});
    return value ? std::optional(entries.with_own_roots(*value)) : std::nullopt;
}

// GiNaC eliminates a small dense system without fractions, from left to right, which expands
// everything. Any other it eliminates by Markowitz's method.
std::optional<matrix> solve(const matrix& m, const matrix& unknowns, const matrix& right_sides) {
    if (m.rows() < 2 || m.cols() == 0 || right_sides.rows() != m.rows() ||
        unknowns.rows() != m.cols() || unknowns.cols() != right_sides.cols())
        return std::nullopt;
    const Summary entries = Summary().add(m).add(right_sides);
    if (const ex all = unknowns; !entries.is_worth_answering(least_terms_to_eliminate) ||
                                 !std::all_of(all.begin(), all.end(), is_ginac_symbol))
        return std::nullopt;
    const bool is_small_and_dense = entries.cells < 120 && 5 * entries.written > 3 * entries.cells;
    std::optional<matrix> solution = for_dropin::solve(
        m, unknowns, right_sides, !is_small_and_dense,
        is_small_and_dense ? HUGE_VAL : std::max(entries.numerator, entries.denominator));
    if (!solution)
        throw std::runtime_error(inconsistent_system);
    return GiNaC::ex_to<matrix>(entries.with_own_roots(*solution));
}

} // namespace ginac_sqfree::dropin
