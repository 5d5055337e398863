// In one variable the monic gcd is lifted from its images modulo primes, by rational
// reconstruction, as Encarnacion does. Further variables are interpolated one at a time, as Brown
// does. No image has a lower degree than the gcd, so a common divisor of an image's degree is the
// greatest.
#include "gcd/methods.h"

#include "gcd/gcd.h"
#include "modular/algebra.h"
#include "modular/normalise.h"
#include "modular/prime_loop.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "support/call.h"

#include <cmath>
#include <utility>

namespace ginac_sqfree::gcd {
namespace {

using poly::Polynomial;

Polynomial in_one_variable(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                           poly::Variable x, std::vector<Polynomial>& cofactors) {
    std::size_t least = SIZE_MAX; // The length of the shortest image so far.
    modular::PrimeLoop loop(ring.field, HUGE_VAL, [&](zp::PrimeStream& primes, modular::Crt& crt) {
        const modular::Algebra algebra(ring.field, primes.next());
        std::optional<zp::Residues> image = algebra.gcd(a, b, x);
        const std::size_t length = image ? image->size() / ring.field.degree() : 0;
        if (!image || length > least)
            return true;
        if (std::exchange(least, length) > length)
            crt = modular::Crt();
        crt.add_prime(algebra.field, std::move(*image));
        return length > 1;
    });
    Polynomial guess;
    const bool has_common_factor = loop.run_to_proof([&] {
        std::optional<std::vector<Integer>> coordinates = loop.crt.fractions();
        if (!coordinates)
            return false;
        coordinates->pop_back(); // The denominator is a constant factor.
        guess = poly::primitive_part(poly::from_coordinates(*coordinates, x, least));
        cofactors = quotients(ring, a, b, guess);
        return !cofactors.empty();
    });
    return has_common_factor ? guess : Polynomial(1);
}

/// The exponents of the greatest monomial, which decide as the degree does in one variable.
poly::Exponents top_exponents(const poly::Ring& ring, const Polynomial& a) {
    poly::Exponents exponents(ring.variables);
    for (const poly::Power power : a.monomial(poly::leading_term(a)))
        exponents[power.variable()] = power.exponent();
    return exponents;
}

/// For a and b with no factor in y alone. The gcd is scaled to have the gcd of their leading
/// coefficients as its own, so that its values at the points fit together.
Polynomial by_interpolation(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                            poly::Variable y) {
    const auto is_other = [&](poly::Variable x) { return x != y; };
    const Polynomial lead = gcd(ring, poly::top_coefficient(ring, a, is_other),
                                poly::top_coefficient(ring, b, is_other));
    std::optional<poly::Exponents> least;
    Polynomial known; // Over the denominator, it has the values so far.
    Integer denominator;
    Polynomial vanishing;
    for (Integer point = 1;; point = point + 1) {
        checkpoint(1000);
        const auto at = [&](const Polynomial& c) { return poly::value_at(c, y, point); };
        if (at(lead).is_zero())
            continue;
        const Polynomial image = gcd(ring, at(a), at(b));
        if (image.is_constant())
            return image;
        const poly::Exponents top = top_exponents(ring, image);
        if (least && top > *least)
            continue;
        if (std::exchange(least, top) != top)
            std::tie(known, denominator, vanishing) = std::tuple(Polynomial(), 1, Polynomial(1));

        const Polynomial value = poly::multiply(ring, image, at(lead));
        const Polynomial so_far = at(known);
        const Polynomial missing =
            poly::sum({{&value, denominator}, {&so_far, -poly::lead_of(image)}});
        if (missing.is_zero()) {
            const Polynomial guess = cofactor(ring, known, content(ring, known, is_other));
            if (!quotients(ring, a, b, guess).empty())
                return guess;
        } else { // Newton's formula.
            const Integer weight = poly::lead_of(image) * at(vanishing).coefficient(0);
            const Polynomial more = poly::multiply(ring, missing, vanishing);
            known = poly::sum({{&known, weight}, {&more, 1}});
            const Integer common =
                cln::gcd(denominator = denominator * weight, poly::signed_content(known));
            known = poly::scaled(std::move(known), 1 / Rational(common));
            denominator = cln::exquo(denominator, common);
        }
        vanishing = poly::multiply(ring, vanishing,
                                   poly::difference(Polynomial(1, y, 1), Polynomial(point)));
    }
}

} // namespace

Polynomial gcd_algebraic(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                         std::vector<Polynomial>& cofactors) {
    poly::Variable first = a.powers()[0].variable();
    poly::Variable last = first;
    for (const Polynomial* each : {&a, &b})
        for (const poly::Power power : each->powers())
            std::tie(first, last) =
                std::pair(std::min(first, power.variable()), std::max(last, power.variable()));
    if (first == last)
        return in_one_variable(ring, a, b, first, cofactors);

    const auto is_other = [&](poly::Variable x) { return x != last; };
    const Polynomial of_a = content(ring, a, is_other);
    const Polynomial of_b = content(ring, b, is_other);
    const auto rest = [&](const Polynomial& c, const Polynomial& own) {
        return own.is_constant() ? c : cofactor(ring, c, own);
    };
    return modular::normalised(
        ring, poly::multiply(ring, gcd(ring, of_a, of_b),
                             by_interpolation(ring, rest(a, of_a), rest(b, of_b), last)));
}

} // namespace ginac_sqfree::gcd
