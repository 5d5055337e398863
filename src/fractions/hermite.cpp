// For a pole V of order j + 1 with the cofactor U, solve A = B U V' + C V with B = A / (U V') mod
// V. Integration by parts then lowers the order by one:
//
//     A / (U V^(j+1))  =  (-B / (j V^j))'  +  (j C + U B') / (j U V^j).
#include "fractions/hermite.h"

#include "poly/divide.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "resultant/inverse.h"
#include "resultant/long_division.h"
#include "support/call.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace ginac_sqfree::fractions {
namespace {

using poly::Polynomial;

gcd::Fraction product(const poly::Ring& ring, const gcd::Fraction& a, const gcd::Fraction& b) {
    return {gcd::times(ring, a.numerator, b.numerator),
            gcd::times(ring, a.denominator, b.denominator)};
}

poly::Product over(const gcd::Fraction& a, const poly::Factors& poles, const Rational& scale) {
    if (a.numerator.is_zero())
        return {0, {}};
    poly::Product result{scale, {}};
    result.include(poly::share(a.numerator), 1);
    result.include(poly::share(a.denominator), -1);
    for (const auto& [base, order] : poles)
        result.include(base, -order);
    return result;
}

} // namespace

HermiteParts hermite_reduction(const poly::Ring& ring, const Polynomial& a, poly::Factors poles,
                               poly::Variable x) {
    enter_stage("lowering the orders of the poles");
    const Integer degree = poly::degree_in(poles, x);
    HermiteParts result{{{}, Polynomial(1)}, {}, {}};
    gcd::Fraction A{a, Polynomial(1)};
    if (poles.empty())
        std::swap(A, result.polynomial);
    else if (degree <= poly::degree_in(a, x)) {
        const Polynomial whole = poly::expand(ring, poles);
        std::tie(result.polynomial, A) = resultant::pseudo_divide(ring, a, whole, x);
    }
    for (poly::Factor& pole : poles) {
        if (is_one(pole.exponent) || A.numerator.is_zero())
            continue;
        const Polynomial& V = *pole.base;
        const auto modulo_V = [&](const gcd::Fraction& b) {
            return product(ring, resultant::pseudo_remainder(ring, b.numerator, V, x),
                           gcd::Fraction{Polynomial(1), b.denominator});
        };
        poly::Factors others;
        std::copy_if(poles.begin(), poles.end(), std::back_inserter(others),
                     [&](const poly::Factor& each) { return each.base != pole.base; });
        const Polynomial U = poly::expand(ring, others);
        const Polynomial divisor = gcd::times(ring, U, poly::derivative(V, x));
        const gcd::Fraction reduced = modulo_V({divisor, Polynomial(1)});
        const gcd::Fraction inverse = gcd::lowest_terms(
            ring, product(ring, resultant::inverse_mod(ring, reduced.numerator, V, x),
                          gcd::Fraction{reduced.denominator, Polynomial(1)}));
        for (Integer j = std::exchange(pole.exponent, 1) - 1;
             cln::plusp(j) && !A.numerator.is_zero(); j = j - 1) {
            checkpoint(10'000);
            if (!result.terms.empty()) // One step is enough for a power of a linear pole.
                limits::dense_degree.check(cln::double_approx(j));
            const gcd::Fraction B = gcd::lowest_terms(
                ring, modulo_V(product(ring, modulo_V({A.numerator, Polynomial(1)}), inverse)));
            const poly::Quotient C =
                poly::divide(ring,
                             poly::difference(gcd::times(ring, A.numerator, B.denominator),
                                              gcd::times(ring, B.numerator, divisor)),
                             V)
                    .value();
            const Polynomial denominator = gcd::times(ring, A.denominator, B.denominator);
            const Polynomial by_parts = gcd::times(ring, U, poly::derivative(B.numerator, x));
            result.terms.push_back(
                over({B.numerator, denominator}, {{pole.base, j}}, -1 / Rational(j)));
            A = gcd::lowest_terms(ring, {poly::sum({{&C.numerator, j}, {&by_parts, C.denominator}}),
                                         poly::scaled(denominator, j * C.denominator)});
        }
    }
    result.rest = over(A, poles, 1);
    return result;
}

} // namespace ginac_sqfree::fractions
