// Atoms that cannot be related, as symbols of their own.
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("poly_normal takes what normal takes") {
    const std::string text = GENERATE("1/sqrt(1-v^2)-1", "x^n*(1-x)^n/(1+x)", "(1-x)^(-1-e)+1/x",
                                      "abs(x)/x+1/abs(x)", "sqrt(exp(x))+exp(log(x)/2)/x",
                                      "2^(1/2000)+3^(1/2001)/x", "(x-sqrt(y^2))*(x-y)/(x+1)");
    CAPTURE(text);
    check_value(poly_normal(parse(text)), parse(text));
}

TEST_CASE("poly_normal cancels beside and through a stand-in") {
    const symbol x("x");
    CHECK(poly_normal((x / sqrt(1 + x * x)).diff(x)).is_equal(pow(1 + x * x, numeric(-3, 2))));
    CHECK(poly_normal((exp(2 * x) - 1) / (exp(x) - 1) * sqrt(1 + x))
              .is_equal((exp(x) + 1) * sqrt(1 + x)));
    for (const ex& object : exvector{indexed(x, idx(symbol("i"), 3)), dirac_ONE(), Order(x)})
        CHECK(poly_normal(object * x / (x + 1) + object / (x + 1)).is_equal(object));
    CHECK_THROWS_AS(poly_factor(x + x * dirac_ONE()), std::invalid_argument);
    check_refusal<std::invalid_argument>("poly_normal(sqrt(x+1)+1.0/3)", {"0.333"});
    check_refusal<std::invalid_argument>("poly_normal((x-sqrt(y^2))/(x-y))", {"branch"});
    check_refusal<std::invalid_argument>("poly_normal(1/((sqrt(x+1)-1)*(sqrt(x+1)+1)-x))",
                                         {"division by zero"});
}

TEST_CASE("a dependent root stands in alone, and the others still cancel") {
    const ex rest = parse("(x^2-(sqrt(-a)+sqrt(a^3))^2)^2");
    const ex common = parse("x-sqrt(a^2-1)");
    const ex f = expand(pow(common, 4)) / expand(rest * common);
    const ex result = poly_normal(f);
    check_value(result, f);
    CHECK(result.denom().degree(parse("x")) == 4);
}

TEST_CASE("poly_normal maps over lists, matrices and relations") {
    const auto holding = [](const ex& e) { return ex(lst{e, matrix{{e, 1}}, e == 2 * e}); };
    const ex found = poly_normal(holding(parse("(x^2-1)/(x-1)")));
    const ex expected = holding(parse("x+1"));
    for (std::size_t i = 0; i < 3; ++i)
        CHECK(found[i].is_equal(expected[i]));
}

TEST_CASE("a stand-in may end in the unit, and nowhere else") {
    check_list(expanded("(x+1)^2*(y^3)^(1/3)"), "{(y^3)^(1/3),{{x+1,2}}}", "x");
    check_list(parse("p^k*(1-p)^k*(x^2+2*x+1)"), "{p^k*(1-p)^k,{{x+1,2}}}", "x");
    check_list(expanded("p^k*(1-p)^k*(x+sqrt(a+1))^2"), "{p^k*(1-p)^k,{{x+sqrt(a+1),2}}}", "x");
    check_refusal<std::invalid_argument>("sqfree_gs(p^k*(1-p)^k+x,x)", {"may be related"});
    check_refusal<std::invalid_argument>("is_sqfree(sin(x)^2*(x+1),x)", {"has the variable x"});
    check_refusal<std::invalid_argument>("is_sqfree((sqrt(y^2)-y)*(x+1),x)", {"branch"});
}

TEST_CASE("partial fractions take any function of x in the numerator") {
    const ex expected = parse("log(x)/(x+1)-log(x)/(x+2)");
    CHECK(sqfree_parfrac(parse("log(x)/((x+1)*(x+2))"), parse("x")).is_equal(expected));
    CHECK(sqfree_parfrac(parse("log(x)/((x+1)*(x+2))")).is_equal(expected));
    const ex f = parse("(sqrt(x)+x^3*exp(-t*x))/((x+1)*(x+2))");
    check_value(sqfree_parfrac(f, parse("x")), f);
    check_refusal<std::invalid_argument>("sqfree_parfrac(1/((x+log(x))*(x+2)),x)",
                                         {"log(x)", "substitute"});
}

TEST_CASE("a power whose exponent has a dependent root stands in") {
    CHECK_FALSE(ginac_sqfree::is_sqfree(parse("exp((y+z)/(sqrt(y^2)+z))*(x^2+2*x+1)"), parse("x")));
}
