#include "resultant/inverse_subresultants.h"

#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/product.h"
#include "poly/termwise.h"

#include <utility>

namespace ginac_sqfree::resultant {

using poly::Polynomial;

// Each row of Euclid's algorithm is held as a Fraction: a remainder over the v with
// v * b = remainder modulo m. Cancelling the factor that Collins predicts keeps both polynomials.
// A constant factor of a row changes no later quotient, so the divisors are taken normalised.
std::optional<gcd::Fraction> inverse_by_subresultants(const poly::Ring& ring, const Polynomial& b,
                                                      const Polynomial& m, poly::Variable x,
                                                      double most_work) {
    // Each product has a twin on the other side; the sums and the division cost as much again.
    constexpr double products_per_step = 4;
    constexpr double work_per_term = 100; // Copying and sorting.
    const auto degree = [&](const gcd::Fraction& pair) {
        return poly::degree_in(pair.numerator, x);
    };
    const auto power = [&](const Polynomial& base, poly::Exponent exponent) {
        return poly::power(ring, modular::normalised(ring, base), exponent);
    };
    Polynomial lead(1);
    Polynomial subresultant(1);
    gcd::Fraction upper{m, {}};
    gcd::Fraction lower{b, lead};
    if (degree(upper) < degree(lower))
        std::swap(upper, lower);
    while (degree(lower) > 0) {
        const poly::Exponent gap = degree(upper) - degree(lower);
        const Polynomial known_factor = gcd::times(ring, lead, power(subresultant, gap));
        lead = poly::lead_in(lower.numerator, x);
        for (poly::Exponent shift = gap + 1, low = degree(lower); shift-- > 0;) {
            const Polynomial term =
                gcd::times(ring, poly::coefficient_of(upper.numerator, x, low + shift),
                           Polynomial(1, x, shift));
            most_work -= products_per_step * (poly::product_cost(ring, upper.numerator, lead) +
                                              poly::product_cost(ring, lower.denominator, term)) +
                         work_per_term * approx(upper.numerator.size() + lower.denominator.size());
            if (most_work < 0)
                return std::nullopt;
            for (Polynomial gcd::Fraction::*side :
                 {&gcd::Fraction::numerator, &gcd::Fraction::denominator})
                upper.*side = poly::difference(gcd::times(ring, upper.*side, lead),
                                               gcd::times(ring, lower.*side, term));
        }
        upper = std::exchange(lower, gcd::cancel(ring, upper, known_factor));
        if (gap > 0 && degree(lower) > 0)
            subresultant = poly::divide(ring, power(lead, gap),
                                        modular::normalised(ring, power(subresultant, gap - 1)))
                               .value()
                               .numerator;
    }
    return gcd::Fraction{std::move(lower.denominator), std::move(lower.numerator)};
}

} // namespace ginac_sqfree::resultant
