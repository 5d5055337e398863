// Koprowski's formula B: M_f = P g mod r.
#include "sqfree/formulas.h"

#include "modular/quotient_mod.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "resultant/inverse.h"
#include "resultant/long_division.h"
#include "support/call.h"
#include "support/limits.h"
#include "zp/divide.h"
#include "zp/multiply.h"

#include <algorithm>
#include <map>

namespace ginac_sqfree::sqfree {

namespace {

using poly::Polynomial;

// Modulo a piece Q of multiplicity k, P g is k. So by the Chinese remainder theorem, for any c,
// M_f - c is the sum over the pieces of (k - c) * C * (1 / C mod Q), where C = r / Q.
gcd::Fraction by_chinese_remainders(const poly::Ring& ring, const poly::Factors& f,
                                    poly::Variable x) {

    std::map<Integer, poly::Exponent> degrees;
    poly::Exponent s = 0;
    for (const auto& [base, k] : f) {
        const poly::Exponent degree = poly::degree_in(*base, x);
        degrees[k] += degree;
        s += degree;
    }
    limits::parametric_degree.check(approx(s));
    // The pieces of multiplicity c drop out, so it is the one of the highest degree.
    const Integer c =
        std::max_element(degrees.begin(), degrees.end(), [](const auto& a, const auto& b) {
            return a.second < b.second;
        })->first;

    gcd::Fraction M_f{Polynomial(c), Polynomial(1)};
    for (const poly::Factor& piece : f) {
        if (piece.exponent == c)
            continue;
        Polynomial C(1);
        for (const poly::Factor& other : f)
            if (&other != &piece)
                C = gcd::times(ring, C, *other.base);
        const gcd::Fraction inverse = resultant::inverse_mod(ring, C, *piece.base, x);
        const Polynomial known = gcd::times(ring, M_f.numerator, inverse.denominator);
        const Polynomial added =
            gcd::times(ring, gcd::times(ring, C, inverse.numerator), M_f.denominator);
        M_f = {poly::sum({{&known, 1}, {&added, piece.exponent - c}}),
               gcd::times(ring, M_f.denominator, inverse.denominator)};
    }
    return M_f;
}

} // namespace

gcd::Fraction formula_b(const poly::Ring& ring, const StepA& a) {
    enter_stage("building M_f by formula B");
    gcd::Fraction rest =
        resultant::pseudo_remainder(ring, gcd::times(ring, a.P, a.g.numerator), a.r, a.x);
    return {std::move(rest.numerator), gcd::times(ring, a.g.denominator, rest.denominator)};
}

zp::Poly formula_b(const zp::Field& field, const zp::Poly& P, const zp::Poly& g,
                   const zp::Poly& r) {
    return zp::remainder(field, zp::multiply(field, P, g), r);
}

gcd::Fraction formula_b_without_g(const poly::Ring& ring, const poly::Factors& f,
                                  poly::Variable x) {
    enter_stage("building M_f by formula B");
    if (std::any_of(f.begin(), f.end(),
                    [&](const poly::Factor& each) { return poly::has_parameters(*each.base, x); }))
        return by_chinese_remainders(ring, f, x);
    const LogDerivative quotient = log_derivative(ring, f, x);
    poly::Quotient M_f =
        modular::quotient_mod(ring, quotient.P, poly::derivative(quotient.r, x), quotient.r, x);
    return {std::move(M_f.numerator), Polynomial(M_f.denominator)};
}

} // namespace ginac_sqfree::sqfree
