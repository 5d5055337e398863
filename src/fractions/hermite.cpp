// Hermite's reduction: the rational part of an integral, from square-free factors alone.
//
// For a pole V of order j + 1 with the cofactor U, solve A = B U V' + C V with B = A / (U V') mod
// V. Integration by parts then lowers the order by one:
//
//     A / (U V^(j+1))  =  (-B / (j V^j))'  +  (j C + U B') / (j U V^j).
#include "fractions/fractions.h"

#include "fractions/terms.h"
#include "gcd/sum.h"
#include "poly/divide.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "resultant/inverse.h"
#include "resultant/long_division.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <map>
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

/// Reduces unit * a / poles, and writes g and h each over one denominator. The poles have x, and
/// are normalised, square-free and coprime.
sqfree_hermite_parts reduce(const expr::Reading& reading, const poly::Product& unit,
                            const Polynomial& a, poly::Factors poles) {
    enter_stage("lowering the orders of the poles");
    const poly::Ring& ring = reading.generators.ring;
    gcd::Fraction polynomial{{}, Polynomial(1)};
    gcd::Fraction A{a, Polynomial(1)};
    if (poles.empty())
        std::swap(A, polynomial);
    else if (poly::degree_in(poles, x) <= poly::degree_in(a, x))
        std::tie(polynomial, A) = resultant::pseudo_divide(ring, a, poly::expand(ring, poles), x);
    Sum integrated;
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
            if (!integrated.empty()) // One step is enough for a power of a linear pole.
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
            integrated.push_back(
                over({B.numerator, denominator}, {{pole.base, j}}, -1 / Rational(j)));
            A = gcd::lowest_terms(ring, {poly::sum({{&C.numerator, j}, {&by_parts, C.denominator}}),
                                         poly::scaled(denominator, j * C.denominator)});
        }
    }
    enter_stage("writing the result");
    TermWriter writer(reading);
    const auto multiple = [&](const poly::Product& b) {
        return b.is_zero() || algebraic::reduced(ring, reading.relations, b).is_zero()
                   ? 0
                   : writer.sum({poly::times(b, unit)});
    };
    GiNaC::exvector g{multiple(gcd::sum(ring, std::move(integrated)))};
    const poly::Shared denominator = poly::share(polynomial.denominator);
    for (const auto& [k, row] : poly::rows_of(polynomial.numerator, x))
        g.push_back(multiple({1 / Rational(Integer(k + 1)),
                              {{poly::share(row), 1},
                               {denominator, -1},
                               {poly::share(Polynomial(1, x, 1)), k + 1}}}));
    return {GiNaC::add(g), multiple(over(A, poles, 1))};
}

/// Whether g and h over one denominator would be far longer than as sums over the poles.
bool suits_sums(const poly::Factors& poles) {
    constexpr std::size_t most_poles = 6;
    constexpr int most_with_parameters = 2;
    const auto is_repeated = [](const poly::Factor& pole) { return pole.exponent > 1; };
    const auto has_parameters = [](const poly::Factor& pole) {
        return poly::has_parameters(*pole.base, x);
    };
    return std::any_of(poles.begin(), poles.end(), is_repeated) &&
           (poles.size() > most_poles ||
            std::count_if(poles.begin(), poles.end(), has_parameters) > most_with_parameters);
}

} // namespace

sqfree_hermite_parts hermite(const expr::Reading& reading) {
    const poly::Ring& ring = reading.generators.ring;
    const RationalFunction f(reading, std::nullopt);
    if (f.unit.is_zero())
        return {0, 0};
    if (!suits_sums(f.poles))
        return reduce(reading, f.unit, poly::expand(ring, f.zeros), f.poles);

    TermWriter writer(reading);
    GiNaC::exvector g;
    GiNaC::exvector h;
    std::map<poly::Shared, Sum> by_pole; // The polynomial part, and the poles of higher degree.
    for (Terms& terms :
         f.terms(ring, reading.relations, [](const poly::Shared&) { return true; })) {
        const poly::Shared& P = terms.pole.base;
        if (!P || poly::degree_in(*P, x) > 1) {
            if (P)
                terms.common.include(P, -terms.pole.exponent);
            by_pole[P].push_back(std::move(terms.common));
            continue;
        }
        // Over a linear P the numerators are constants, so the power rule integrates the terms.
        const poly::Shared slope = poly::share(poly::lead_in(*P, x));
        for (const auto& [c, j] : writer.numerators(terms))
            if (is_one(j))
                h.push_back(c * writer.product({}, {{P, -1}}));
            else
                g.push_back(c * writer.product(
                                    poly::times({1 / Rational(1 - j), {}}, {1, {{slope, 1}}}, -1),
                                    {{P, 1 - j}}));
    }
    for (auto& [P, addends] : by_pole) {
        poly::Product unit = gcd::sum(ring, std::move(addends));
        poly::Factors zeros;
        poly::Factors poles;
        for (const auto& [base, exponent] : std::exchange(unit.factors, {}))
            if (poly::degree_in(*base, x) == 0)
                unit.include(base, exponent);
            else
                (cln::plusp(exponent) ? zeros : poles).push_back({base, cln::abs(exponent)});
        const sqfree_hermite_parts parts = reduce(reading, unit, poly::expand(ring, zeros), poles);
        g.push_back(parts.g);
        h.push_back(parts.h);
    }
    return {GiNaC::add(g), GiNaC::add(h)};
}

} // namespace ginac_sqfree::fractions
