#include "factor/factor.h"

#include "factor/multivariate.h"
#include "factor/newton_polytope.h"
#include "factor/trager.h"
#include "gcd/gcd.h"
#include "poly/monomials.h"
#include "support/limits.h"

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::factor {
namespace {

using poly::Polynomial;
using poly::Shared;

void add_factors(const GroundField& over, const Shared& f, std::vector<Shared>& found) {
    const poly::Ring& ring = over.ring;
    // A projection costs a sort of the terms, and an image at least the square of the degree.
    const bool is_univariate = f->size() == 1 || poly::univariate_degree(*f);
    const double projections = std::pow(poly::total_degree(*f), 2) / approx(4 * f->size());
    if (!is_univariate && projections >= 1 &&
        has_indecomposable_polytope(
            ring, *f, static_cast<unsigned>(std::min(1 + std::log2(projections), 20.0))))
        return found.push_back(f);
    const poly::Exponents degrees = poly::degrees(ring, *f);
    // Unsigned, so that a variable that does not occur comes last.
    const auto lowest =
        std::min_element(degrees.begin(), degrees.end(),
                         [](poly::Exponent a, poly::Exponent b) { return a - 1 < b - 1; });
    const auto x = static_cast<poly::Variable>(lowest - degrees.begin());
    const Shared content =
        poly::share(gcd::content(ring, *f, [&](poly::Variable y) { return y == x; }));
    if (!content->is_constant()) {
        add_factors(over, content, found);
        return add_factors(over, poly::share(gcd::cofactor(ring, *f, *content)), found);
    }
    if (*lowest == 1)
        return found.push_back(f);
    const std::size_t before = found.size();
    if (is_univariate)
        limits::factored_degree.check(approx(*lowest));
    for (Polynomial& each : is_univariate || !ring.field.has_split_primes()
                                ? factors_by_norms(over, *f, x)
                                : multivariate_factors(over, *f))
        found.push_back(poly::share(std::move(each)));
    if (found.size() == before + 1)
        found.back() = f; // The writer knows the input's own sums.
}

} // namespace

std::vector<Shared> irreducible_factors(const GroundField& over, const Shared& f) {
    std::vector<Shared> found;
    add_factors(over, f, found);
    return found;
}

} // namespace ginac_sqfree::factor
