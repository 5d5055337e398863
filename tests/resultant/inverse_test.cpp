// Both methods of inversion with parameters, and the pseudo-division under them.
#include "helpers/cases.h"
#include "helpers/convert.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"
#include "resultant/long_division.h"
#include "resultant/resultant_interpolated.h"
#include "resultant/subresultants.h"
#include "zp/primes.h"

#include <cmath>

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("interpolation gives the resultant, and the inverse that subresultants give", "[soak]") {
    for_each_case(150, [](Draw& draw) {
        const TestRing in(numbered_symbols(draw.between(2, 3)), draw.one_in(3));
        const ex x = in.variables[0];
        // The first prime may divide a leading coefficient, and a stride makes degrees drop in
        // steps.
        const ex stride = x == pow(x, draw.between(1, 2));
        const auto operand = [&] {
            const int degree = draw.between(1, 3);
            const ex lead = draw.one_in(5) ? ex(numeric(zp::PrimeStream().next().p))
                                           : in.variables[1] + draw.between(0, 2);
            const ex rest = draw_polynomial(draw, in.variables, degree, draw.between(0, 6),
                                            draw.between(1, 70));
            return expand(lead * pow(x, degree + 1) +
                          rest * (in.ring.field.is_rational() ? 1 : 2 + I))
                .subs(stride);
        };
        const ex b = operand();
        const ex m = operand();
        CAPTURE(b, m);
        if (poly_gcd(b, m).has(x))
            return;
        const poly::Polynomial own_b = in(b);
        const poly::Polynomial own_m = in(m);
        const auto [u, R] = resultant::ResultantInterpolation(in.ring, own_b, own_m, 0, true).run();
        const gcd::Fraction other =
            resultant::inverse_by_subresultants(in.ring, own_b, own_m, 0, HUGE_VAL).value();
        check_value(in.written(u) / in.written(R),
                    in.written(other.numerator) / in.written(other.denominator));
        const ex values = lst{in.variables[1] == 5, in.variables.back() == 5};
        if (in.ring.field.is_rational())
            check_value(in.written(R).subs(values),
                        GiNaC::resultant(m.subs(values), b.subs(values), x));
    });
}

TEST_CASE("a pseudo-quotient times the divisor, plus the pseudo-remainder, is the dividend") {
    for_each_case(150, [](Draw& draw) {
        const TestRing in(numbered_symbols(2), draw.one_in(3));
        const ex x = in.variables[0];
        const int degree = draw.between(1, 3);
        const ex lead = draw.one_in(3) ? ex(1) : in.variables[1] + draw.between(0, 2);
        const ex rest =
            degree == 1 ? in.variables[1] * draw.between(-2, 2)
                        : draw_polynomial(draw, in.variables, degree - 1, draw.between(0, 4), 8);
        const ex b =
            expand(lead * pow(x, degree) * (in.ring.field.is_rational() ? 1 : 2 + I) + rest);
        const ex a = draw_polynomial(draw, in.variables, draw.between(1, 9), draw.between(1, 6), 8);
        CAPTURE(a, b);
        const auto [q, r] = resultant::pseudo_divide(in.ring, in(a), in(b), 0);
        CHECK(in.written(r.numerator).degree(x) < degree);
        CHECK(expand(in.written(q.numerator) * b + in.written(r.numerator) -
                     in.written(r.denominator) * a)
                  .is_zero());
        const gcd::Fraction alone = resultant::pseudo_remainder(in.ring, in(a), in(b), 0);
        CHECK(expand(in.written(alone.numerator) - in.written(r.numerator)).is_zero());
    });
}
