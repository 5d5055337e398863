#include "gcd/divide.h"

#include "helpers/cases.h"
#include "helpers/convert.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"
#include "zp/primes.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("division modulo primes finds the cofactor and notices any remainder") {
    for_each_case(100, [](Draw& draw) {
        const TestRing in(numbered_symbols(draw.between(1, 3)));
        const auto operand = [&] {
            return draw_polynomial(draw, in.variables, 5, 10, draw.between(1, 150));
        };
        const ex b = normalised(operand(), in.variables[0]);
        const ex q = operand();
        const ex a = expand(b * q);
        check_value(in.written(gcd::divide_multimodular(in.ring, in(a), in(b)).value().numerator),
                    q);
        CHECK_FALSE(
            gcd::divide_multimodular(in.ring, in(a + numeric(zp::PrimeStream().next().p)), in(b)));
    });
}

TEST_CASE("a sparse quotient of dense operands is found, and a remainder noticed") {
    const TestRing in({parse("x"), parse("y")});
    const ex b = expanded("(x+3^20*y+7)^18");
    const ex q = parse("x^30-5^200*y^30+x^7*y^11+2");
    const ex a = expand(b * q);
    REQUIRE(gcd::multimodular_break_even(in.ring, in(a), in(b)).value() > 2 * 4);
    check_value(
        in.written(gcd::divide_within_limit(in.ring, in(a), in(b), nullptr).value().numerator), q);
    CHECK_FALSE(gcd::divide_within_limit(in.ring, in(a + 1), in(b), nullptr));
}

TEST_CASE("long division finds the cofactor and notices a remainder") {
    for_each_case(200, [](Draw& draw) {
        const TestRing in(numbered_symbols(draw.between(1, 2)));
        const int bits = draw.between(1, 200);
        const auto operand = [&] {
            return draw_polynomial(draw, in.variables, draw.between(1, 30), 40, bits);
        };
        const ex b = normalised(operand(), in.variables[0]);
        const ex q = operand();
        const ex a = expand(b * q);
        check_value(in.written(poly::divide(in.ring, in(a), in(b)).value().numerator), q);
        CHECK_FALSE(poly::divide(in.ring, in(a + 1), in(b)));
    });
}

TEST_CASE("long division is not misled by a wide quotient or by the substitution") {
    const TestRing in({parse("x"), parse("y")});
    const ex a = expanded("(x^6-1)^60");
    const ex b = expanded("(x-1)^60");
    check_value(in.written(poly::divide(in.ring, in(a), in(b)).value().numerator) * b, a);
    // With y = x^60, which the box of the dividend gives, this one would divide.
    const ex dense = expanded("(1+x)^59");
    CHECK_FALSE(poly::divide(in.ring, in(expand(dense * parse("1+y"))),
                             in(expand(parse("(1+x)^39*(x^20+1)")))));
}

TEST_CASE("division modulo primes is not misled by a wide quotient or by the substitution") {
    const TestRing in({parse("x"), parse("y")});
    const ex a = expanded("(x^40-1)^30");
    const ex b = expanded("(x-1)^30");
    check_value(in.written(gcd::divide_multimodular(in.ring, in(a), in(b)).value().numerator) * b,
                a);
    // With y = x^2 this one would divide.
    CHECK_FALSE(gcd::divide_multimodular(in.ring, in(parse("x+y")), in(parse("x+1"))));
}
