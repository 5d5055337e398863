// The choice between the methods of inversion.
#include "resultant/inverse.h"

#include "modular/quotient_mod.h"
#include "poly/monomials.h"
#include "resultant/long_division.h"
#include "resultant/resultant_interpolated.h"
#include "resultant/subresultants.h"
#include "support/limits.h"

#include <utility>

namespace ginac_sqfree::resultant {

using poly::Polynomial;

gcd::Fraction inverse_mod(const poly::Ring& ring, const Polynomial& b, const Polynomial& m,
                          poly::Variable x) {
    const poly::Exponent s = poly::degree_in(m, x);
    const bool is_plain = !poly::has_parameters(b, x) && !poly::has_parameters(m, x);
    if (s == 1 && !is_plain) {
        gcd::Fraction value = pseudo_remainder(ring, b, m, x);
        return {std::move(value.denominator), std::move(value.numerator)};
    }
    if (is_plain && poly::degree_in(b, x) > 8 * s) { // Each prime would reduce all of b.
        const gcd::Fraction rest = pseudo_remainder(ring, b, m, x);
        const gcd::Fraction inverse = inverse_mod(ring, rest.numerator, m, x);
        return gcd::cancel(
            ring, {gcd::times(ring, inverse.numerator, rest.denominator), inverse.denominator},
            Polynomial(1));
    }
    if (is_plain) {
        poly::Quotient inverse = modular::quotient_mod(ring, Polynomial(1), b, m, x);
        return {std::move(inverse.numerator), Polynomial(inverse.denominator)};
    }
    limits::parametric_degree.check(approx(std::max(poly::degree_in(b, x), s)));
    // Only the cost of interpolation is known in advance. Subresultants win on small or sparse
    // input, so they get a part of that time first.
    const ResultantInterpolation interpolation(ring, b, m, x, true);
    if (std::optional<gcd::Fraction> found =
            inverse_by_subresultants(ring, b, m, x, interpolation.cost() / 4))
        return std::move(*found);
    auto [u, resultant] = interpolation.run();
    return gcd::cancel(ring, {std::move(u), std::move(resultant)}, Polynomial(1));
}

} // namespace ginac_sqfree::resultant
