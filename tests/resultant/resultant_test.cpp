// Resultants and discriminants, and each method behind them.
#include "expr/read/read.h"
#include "gcd/gcd.h"
#include "helpers/assigned.h"
#include "helpers/cases.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"
#include "helpers/kernels.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "resultant/resultant_interpolated.h"
#include "resultant/subresultants.h"
#include "support/limits.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

ex draw_in(Draw& draw, const exvector& symbols, int degree) {
    ex f = (draw_polynomial(draw, symbols, 1, 2, 3).subs(symbols[0] == 2) + 99) *
           pow(symbols[0], degree);
    for (int k = 0; k < degree; ++k)
        if (k == 0 || !draw.one_in(3))
            f += draw_polynomial(draw, symbols, 2, 2, draw.among<int>({2, 70}))
                     .subs(symbols[0] == 1) *
                 pow(symbols[0], k);
    return f.expand();
}

/// GiNaC's, once the parameters have values.
ex stock_resultant(const ex& a, const ex& b, const ex& x, const lst& point) {
    return GiNaC::resultant(a.subs(point), b.subs(point), x);
}

} // namespace

TEST_CASE("resultants and discriminants use the structure of their input") {
    const auto [call, expected] = GENERATE(table<const char*, const char*>(
        {{"poly_discriminant(s^3+3*s^2+2*s+K,s)", "4-27*K^2"},
         {"poly_discriminant(x^30+a*x+b,x)", "29^29*a^30-30^30*b^29"},
         {"poly_resultant((x-a)^1000*(x+1),(x-b)^999,x)", "-(a-b)^999000*(b+1)^999"},
         {"poly_resultant(x^3000-a,x^2000-b,x)", "(a^2-b^3)^1000"},
         {"poly_discriminant(a*x^2+b*x+1/c,x)", "(b^2*c-4*a)/c"},
         {"poly_discriminant((x+1)^2-x^2+a,x)", "1"},
         {"poly_discriminant(x^2+2*sin(a)*x+1-cos(a)^2,x)", "0"},
         {"poly_resultant(x^2-2,x-sqrt(2))", "0"},
         {"poly_resultant(x+I,x^2+sqrt(2))", "sqrt(2)-1"},
         {"poly_resultant(x^(10^9)+1,x-1)", "2"},
         {"poly_resultant(0,x+1)", "0"},
         {"poly_resultant(2,x^2+1)", "4"},
         {"poly_resultant(2,3)", "1"}}));
    CAPTURE(call, parse(call));
    CHECK(poly_normal(parse(call) - parse(expected)).is_zero());
}

TEST_CASE("resultants and discriminants agree with GiNaC's at a point", "[soak]") {
    for_each_case(300, [](Draw& draw) {
        const exvector symbols = numbered_symbols(draw.between(1, 6));
        const ex& x = symbols[0];
        const int most = symbols.size() == 1 ? 25 : symbols.size() == 2 ? 8 : 4;
        const ex unit = draw.one_in(5) ? I : 1;
        const ex a = draw_in(draw, symbols, draw.between(1, most)) * pow(x, draw.between(0, 1)) +
                     unit * draw.between(0, 1);
        const ex b = draw_in(draw, symbols, draw.between(1, most)) *
                     (draw.one_in(4) ? pow(x - 3, 2) / 5 : 1);
        lst point;
        for (std::size_t i = 1; i < symbols.size(); ++i)
            point.append(symbols[i] == numeric(draw.between(1000, 9000), 997));
        CAPTURE(a, b);
        REQUIRE(
            poly_resultant(a, b, x).subs(point).expand().is_equal(stock_resultant(a, b, x, point)));
        const int n = a.expand().degree(x);
        REQUIRE((poly_discriminant(a, x) * a.expand().lcoeff(x) * (n % 4 < 2 ? 1 : -1))
                    .subs(point)
                    .expand()
                    .is_equal(stock_resultant(a, a.diff(ex_to<symbol>(x)), x, point)));
    });
}

TEST_CASE("interpolation and subresultants give one resultant") {
    for_each_kernel([] {
        for_each_case(60, [](Draw& draw) {
            const exvector symbols = numbered_symbols(draw.between(1, 3));
            const int degree = draw.between(1, symbols.size() == 1 ? 12 : 4);
            const ex a =
                draw_in(draw, symbols, degree + draw.between(0, symbols.size() == 1 ? 40 : 3));
            const ex b = draw_in(draw, symbols, degree) + (draw.one_in(4) ? parse("sqrt(2)") : 0);
            const expr::Reading reading = expr::read({{a, b}, symbols[0]});
            const poly::Ring& ring = reading.generators.ring;
            const poly::Polynomial A = poly::expand(ring, reading.values[0].factors);
            const poly::Polynomial B = poly::expand(ring, reading.values[1].factors);
            const poly::Polynomial expected =
                resultant::resultant_by_subresultants(ring, A, B, 0, HUGE_VAL).value();
            CAPTURE(a, b);
            REQUIRE(expected.is_zero() == (poly::degree_in(gcd::gcd(ring, A, B), 0) > 0));
            if (!expected.is_zero())
                REQUIRE(poly::are_equal(
                    resultant::ResultantInterpolation(ring, B, A, 0, false).run().second,
                    expected));
        });
    });
}

TEST_CASE("the general polynomial of degree 6 has a discriminant of 246 terms") {
    CHECK(parse("poly_discriminant(a*x^6+b*x^5+c*x^4+d*x^3+e*x^2+f*x+g,x)").expand().nops() == 246);
}

TEST_CASE("resultants refuse poles, constants and results that are too large") {
    check_refusal<std::invalid_argument>("poly_resultant(1/x+1,x-2)", {"denominator"});
    check_refusal<std::invalid_argument>("poly_discriminant(a,x)", {"constant"});
    check_refusal<std::invalid_argument>("poly_resultant(x+y,x-y)", {"several variables"});
    const Assigned<std::uint64_t> less_work(limits::resultant_work.most, 100'000);
    check_refusal<std::length_error>(
        "poly_discriminant(a*x^9+b*x^8+c*x^7+d*x^6+e*x^5+f*x^4+g*x^3+h*x^2+k*x+m,x)",
        {"sparse resultant"});
    const Assigned<std::uint64_t> fewer_bytes(limits::resultant_bytes.most, 100);
    check_refusal<std::length_error>("poly_resultant((x+y+1)^12+y,(x-y+2)^11+1,x)",
                                     {"size of a resultant"});
}
