// poly_gcd and poly_normal.
#include "helpers/cases.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"
#include "helpers/planted.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

ex denominator_of(const ex& e) {
    ex below = 1;
    for (const ex& factor : is_a<mul>(e) ? exvector(e.begin(), e.end()) : exvector{e})
        if (is_a<power>(factor) && factor.op(1).info(info_flags::negint))
            below /= factor;
    return below;
}

} // namespace

TEST_CASE("a gcd is normalised, and has the common content of integer polynomials") {
    const auto [a, b, expected] = GENERATE(table<const char*, const char*, const char*>(
        {{"x^2-1", "-x^2-2*x-1", "x+1"},
         {"6*x^2-6", "4*x+4", "2*x+2"},
         {"x^2/2-1/2", "4*x+4", "x+1"},
         {"0", "0", "0"},
         {"0", "4-6*x", "6*x-4"},
         {"x/2+1", "0", "x+2"},
         {"12", "-18", "6"},
         {"1/2", "3", "1"},
         {"4*x*y^2", "6*x^2*y+2*x*y", "2*x*y"},
         {"x^3+x^2*y", "x*y+y^2", "x+y"},
         {"x^2+1", "2*x+2*I", "x+I"},
         {"x^2-2", "sqrt(2)*x+2", "x+sqrt(2)"},
         {"Pi*x^2-Pi", "Pi*x+Pi", "x+1"},
         {"sin(y)^2-1", "sin(y)+1", "sin(y)+1"},
         {"(x^2-1)/(x-1)", "x^2+2*x+1", "x+1"},
         {"(x^2-1)^3*(x+2)", "(x+1)^5*(2*x+4)", "(x+1)^3*(x+2)"}}));
    CAPTURE(a, b);
    ex of_a = parse(a);
    ex of_b;
    const ex found = poly_gcd(of_a, parse(b), &of_a, &of_b);
    check_value(found, parse(expected));
    check_value(found * of_a, parse(a));
    check_value(found * of_b, parse(b));
    check_value(parse(std::string("poly_gcd(") + b + "," + a + ")"), found);
}

TEST_CASE("gcd and normal leave powers unexpanded, and refuse what is no polynomial") {
    CHECK(
        poly_gcd(parse("(x^2-1)^(10^9)"), parse("(x+1)^(10^10)")).is_equal(parse("(x+1)^(10^9)")));
    CHECK(poly_normal(parse("(x^2-1)^(10^9)/(x+1)^(10^9)")).is_equal(parse("(x-1)^(10^9)")));
    CHECK(poly_normal(parse("1/(x+1)-(x-1)/(x^2-1)")).is_zero());
    CHECK(poly_normal(parse("(x^2*y+x*y^2)/(2*x+2*y)")).is_equal(parse("x*y/2")));
    check_refusal<std::invalid_argument>("poly_gcd(x,1/(x+1))", {"x + 1", "denominator"});
    check_refusal<std::invalid_argument>("poly_gcd(x)", {"too few", "poly_gcd(a, b)"});
    check_refusal<std::invalid_argument>("poly_gcd(x,x+1.0/3)", {"0.333"});
    check_refusal<std::invalid_argument>("poly_normal(x+1.0/3)", {"0.333"});
}

TEST_CASE("lowest terms need no decomposition, and leave alone what does not cancel") {
    const std::string text =
        GENERATE("x*y/(x^1000000000000+x^777+1)", "(x^2+2*x+1)*(x^5+x^4)/(x+2)/y",
                 "(y+1)*(y^2-1)/(x^2+2*x+1)", "x*(x^4+x)");
    CHECK(poly_normal(parse(text)).is_equal(parse(text)));
}

TEST_CASE("repeated factors and monomials cancel in full") {
    CHECK(poly_normal(expanded("(x+1)^7*(x+2)") * parse("y/(x^2+4*x+3)^5"))
              .expand()
              .is_equal(poly_normal(parse("(x+1)^2*(x+2)*y/(x+3)^5")).expand()));
    CHECK(poly_normal(parse("y*x^(10^9)/(x^(10^9+1)+x^(10^9))")).is_equal(parse("y/(x+1)")));
    CHECK(poly_normal(parse("z*(x^3*y+x^2*y)/(x+1)")).is_equal(parse("x^2*y*z")));
    CHECK(is_a<function>(
        function(function::find_function("poly_gcd", 0), exvector{parse("x"), wild()}).eval()));
}

TEST_CASE("gcds of integer polynomials are GiNaC's", "[soak]") {
    for_each_case(300, [](Draw& draw) {
        const exvector variables = numbered_symbols(draw.between(1, 3));
        const int degree = variables.size() == 1 && draw.one_in(3) ? 90 : 4;
        const auto factor = [&] {
            return draw.one_in(6)
                       ? draw.among(variables) * draw.between(1, 4)
                       : draw_polynomial(draw, variables, draw.between(1, degree),
                                         draw.between(0, 3 * degree), draw.among<int>({2, 20, 70}));
        };
        const ex common = factor();
        const ex a = expand(common * factor());
        const ex b = expand(common * (draw.one_in(4) ? 1 : factor()));
        CAPTURE(a, b);
        ex of_a;
        ex of_b;
        const ex found = poly_gcd(a, b, &of_a, &of_b).expand();
        const ex expected = gcd(a, b).expand();
        REQUIRE((found.is_equal(expected) || found.is_equal(-expected)));
        REQUIRE(expand(found * of_a - a).is_zero());
        REQUIRE(expand(found * of_b - b).is_zero());
    });
}

TEST_CASE("planted gcds and quotients come back over every domain", "[soak]") {
    for_each_case(400, [](Draw& draw) {
        const Domain& domain = draw.among(all_domains());
        const Planted planted = plant(domain, draw);
        CAPTURE(domain.name, planted.product);
        REQUIRE(are_close(first_point()(poly_normal(planted.f)), first_point()(planted.product)));
        if (planted.vars.nops() > 0)
            return;
        ex a = 1;
        ex b = 1;
        ex common = 1;
        ex below = 1;
        for (const auto& [base, k] : planted.factors) {
            const int in_b = draw.between(0, 2);
            a *= pow(base, abs(k));
            b *= pow(base, in_b);
            common *= pow(base, std::min(abs(k).to_int(), in_b));
            below *= pow(base, std::max(in_b - abs(k).to_int(), 0));
        }
        a = draw.one_in(2) ? a.expand() : a;
        b = draw.one_in(2) ? b.expand() : b;
        CAPTURE(a, b);
        ex of_a;
        const ex found = poly_gcd(a, b, &of_a);
        REQUIRE(are_proportional(found, common));
        REQUIRE(are_close(first_point()(found * of_a), first_point()(a)));
        REQUIRE(are_proportional(denominator_of(poly_normal(a / b)), below));
    });
}
