// Greatest common divisors over Q, compared exactly.
#include "gcd/gcd.h"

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
