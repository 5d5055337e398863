// Greatest common divisors over Q, compared exactly.
#include "gcd/gcd.h"

#include "gcd/methods.h"
#include "helpers/cases.h"
#include "helpers/convert.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"

using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("the lifted gcd is the planted common factor") {
    Draw draw(2);
    for (const int variable_count : {1, 2, 7})
        for (const int bits : {12, 200}) {
            CAPTURE(variable_count, bits);
            const TestRing in(numbered_symbols(variable_count));
            const auto factor = [&] { return draw_polynomial(draw, in.variables, 4, 6, bits); };
            const ex common = normalised(factor(), in.variables[0]) * in.variables.back();
            const ex a = factor();
            const ex b = factor();
            check_value(in.written(gcd::gcd(in.ring, in(6 * a * common), in(4 * b * common))),
                        common);
            check_value(in.written(gcd::gcd(in.ring, in(a * common), in(common))), common);
            check_value(in.written(gcd::gcd(in.ring, in(a), in(b))), 1);
        }
}

TEST_CASE("the heuristic gcd is that of GiNaC, or is declined") {
    int answered = 0;
    int cases = 0;
    for_each_case(400, [&](Draw& draw) {
        const TestRing in(numbered_symbols(draw.between(1, 2)));
        const ex x = in.variables[0];
        // Powers of 1 + x and 1 - x make factors that are wider than their products.
        const auto factor = [&] {
            return draw_polynomial(draw, in.variables, draw.between(1, 3), 3, draw.between(1, 3)) *
                   pow(draw.among<ex>({1 + x, 1 - x, 1 + x + x * x, 2}), draw.between(0, 4));
        };
        const ex common = draw.one_in(4) ? 1 : factor();
        const ex a = expand(common * factor());
        const ex b = expand(common * factor());
        CAPTURE(a, b);
        std::vector<poly::Polynomial> cofactors;
        const auto found = gcd::gcd_heuristic(in.ring, in(a), in(b), cofactors);
        ++cases;
        if (!found)
            return;
        ++answered;
        const ex G = in.written(*found);
        CHECK(GiNaC::is_a<GiNaC::numeric>(normal(G / GiNaC::gcd(a, b))));
        if (!G.is_equal(1)) {
            check_value(G * in.written(cofactors.at(0)), a);
            check_value(G * in.written(cofactors.at(1)), b);
        }
    });
    CHECK(2 * answered > cases);
}
