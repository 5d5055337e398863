// The choice between the methods of inversion.
#include "exact/inverse.h"

#include "exact/inverse_subresultants.h"
#include "lift/inverse_interpolated.h"
#include "lift/quotient_mod.h"
#include "poly/monomials.h"
#include "support/limits.h"

#include <utility>

namespace ginac_sqfree::exact {

using poly::Polynomial;

Fraction inverse_mod(const poly::Ring& ring, const Polynomial& b, const Polynomial& m,
                     poly::Variable x) {
    if (!has_parameters(b, x) && !has_parameters(m, x)) {
        poly::Quotient inverse = lift::quotient_mod(ring, Polynomial(1), b, m, x);
        return {std::move(inverse.numerator), Polynomial(inverse.denominator)};
    }
    limits::parametric_degree.check(approx(std::max(poly::degree_in(b, x), poly::degree_in(m, x))));
    // Only the cost of interpolation is known in advance. Subresultants win on small or sparse
    // input, so they get a part of that time first.
    const lift::InverseInterpolation interpolation(ring, b, m, x);
    if (std::optional<Fraction> found =
            inverse_by_subresultants(ring, b, m, x, interpolation.cost() / 4))
        return std::move(*found);
    auto [u, resultant] = interpolation.run();
    return cancel(ring, {std::move(u), std::move(resultant)}, Polynomial(1));
}

} // namespace ginac_sqfree::exact
