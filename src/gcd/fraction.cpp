#include "gcd/fraction.h"

#include "gcd/gcd.h"
#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::gcd {

using poly::Polynomial;

Polynomial times(const poly::Ring& ring, const Polynomial& a, const Polynomial& b) {
    const double products =
        approx(a.size()) * approx(b.size()) / approx(ring.field.degree() * ring.field.degree());
    if (!limits::rootmult_products.allows(products)) // A dense product takes far fewer.
        limits::rootmult_products.check(poly::product_operations(ring, a, b));
    return poly::multiply(ring, a, b);
}

namespace {

Fraction with_normal_denominator(const poly::Ring& ring, Fraction result) {
    const Polynomial lead = poly::leading_coefficient(result.denominator);
    if (!lead.is_integer()) {
        const Polynomial inverse = modular::inverse(ring, lead).numerator;
        result = {poly::multiply(ring, result.numerator, inverse),
                  poly::multiply(ring, result.denominator, inverse)};
    }
    const Integer own = poly::signed_content(result.denominator);
    const Rational factor =
        cln::signum(own) / Rational(cln::gcd(own, poly::signed_content(result.numerator)));
    return {poly::scaled(std::move(result.numerator), factor),
            poly::scaled(std::move(result.denominator), factor)};
}

} // namespace

Fraction cancel(const poly::Ring& ring, const Fraction& a, const Polynomial& divisor) {
    std::vector<Polynomial> sides =
        quotients(ring, a.numerator, a.denominator, modular::normalised(ring, divisor));
    return with_normal_denominator(ring, {std::move(sides.at(0)), std::move(sides.at(1))});
}

Fraction lowest_terms(const poly::Ring& ring, const Fraction& a) {
    std::vector<Polynomial> sides;
    const Polynomial common = gcd(ring, a.numerator, a.denominator, &sides);
    return sides.empty()
               ? cancel(ring, a, common)
               : with_normal_denominator(ring, {std::move(sides[0]), std::move(sides[1])});
}

} // namespace ginac_sqfree::gcd
