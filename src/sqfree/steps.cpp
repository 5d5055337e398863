#include "sqfree/steps.h"

#include "gcd/gcd.h"
#include "modular/normalise.h"
#include "poly/divide.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "resultant/inverse.h"
#include "support/call.h"

#include <algorithm>

namespace ginac_sqfree::sqfree {

using poly::Polynomial;

LogDerivative log_derivative(const poly::Ring& ring, const Polynomial& f, poly::Variable x) {
    auto [P, r] = gcd::lowest_terms(ring, {poly::derivative(f, x), f});
    return {x, std::move(r), std::move(P)};
}

LogDerivative log_derivative(const poly::Ring& ring, const poly::Factors& f, poly::Variable x) {
    if (f.size() == 1)
        return {x, *f[0].base, poly::scaled(poly::derivative(*f[0].base, x), f[0].exponent)};
    const auto middle = f.begin() + static_cast<std::ptrdiff_t>(f.size() / 2);
    const LogDerivative a = log_derivative(ring, poly::Factors(f.begin(), middle), x);
    const LogDerivative b = log_derivative(ring, poly::Factors(middle, f.end()), x);
    const Polynomial left = gcd::times(ring, a.P, b.r);
    const Polynomial right = gcd::times(ring, b.P, a.r);
    return {x, gcd::times(ring, a.r, b.r), poly::sum({{&left, 1}, {&right, 1}})};
}

StepA step_a(const poly::Ring& ring, LogDerivative quotient) {
    enter_stage("finding g");
    gcd::Fraction g = resultant::inverse_mod(ring, poly::derivative(quotient.r, quotient.x),
                                             quotient.r, quotient.x);
    return {std::move(quotient), std::move(g)};
}

gcd::Fraction bezout_h(const poly::Ring& ring, const StepA& a) {
    const Polynomial rest = poly::difference(
        a.g.denominator, gcd::times(ring, poly::derivative(a.r, a.x), a.g.numerator));
    poly::Quotient h = poly::divide(ring, rest, modular::normalised(ring, a.r)).value();
    return {std::move(h.numerator),
            poly::scaled(a.g.denominator, h.denominator * poly::signed_content(a.r))};
}

Pieces step_c(const poly::Ring& ring, const StepA& a, const gcd::Fraction& M_f, poly::Exponent n) {
    Pieces pieces;
    Polynomial rest = modular::normalised(ring, a.r);
    for (zp::Multiplicity k = 1; k <= n; ++k) {
        // Only if all roots that are left have the multiplicity k can their degrees be so few.
        if (k * poly::degree_in(rest, a.x) == n) {
            pieces.push_back({poly::share(std::move(rest)), k});
            break;
        }
        const Polynomial shifted = poly::sum({{&M_f.numerator, 1}, {&M_f.denominator, -long{k}}});
        const poly::Shared P_k = poly::share(gcd::gcd(ring, shifted, rest));
        if (P_k->is_constant())
            continue;
        pieces.push_back({P_k, k});
        rest = gcd::cofactor(ring, rest, *P_k);
        n -= k * poly::degree_in(*P_k, a.x);
    }
    return pieces;
}

} // namespace ginac_sqfree::sqfree
