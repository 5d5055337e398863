#include "helpers/expect.h"
#include "helpers/kernels.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

std::size_t count_factors(const ex& f) {
    const ex product = poly_factor(f);
    REQUIRE(product.expand().is_equal(f.expand()));
    return is_a<mul>(product) ? product.nops() - is_a<numeric>(product.op(product.nops() - 1)) : 1;
}

void check_factored(const std::string& f, const std::string& expected) {
    const ex found = poly_factor(parse(f));
    CAPTURE(f, found);
    CHECK(found.is_equal(parse(expected)));
}

/// The minimal polynomial of the sum of the square roots.
ex swinnerton_dyer(const ex& x, const std::vector<int>& radicands) {
    const symbol w;
    ex f = x;
    for (const int p : radicands) {
        const ex shifted = f.subs(x == x + w).expand();
        f = rem(expand(shifted * shifted.subs(w == -w)), w * w - p, w);
    }
    return f;
}

} // namespace

TEST_CASE("the classical polynomials have their numbers of factors") {
    for_each_kernel([] {
        CHECK(count_factors(parse("x^105-1")) == 8);
        CHECK(count_factors(parse("x^360-1")) == 24);
        CHECK(count_factors(parse("x^256+1")) == 1);
        CHECK(count_factors(parse("x^4+4*y^4")) == 2);
        CHECK(count_factors(parse("x^3000-2")) == 1);
        CHECK(count_factors(parse("x^60-2^15")) == 4);
        CHECK(count_factors(parse("x^40+4")) == 2);
        CHECK(count_factors(parse("x^30-y^30")) == 8);
    });
}

TEST_CASE("a binomial has as many factors as its shift, which is no binomial") {
    const ex x = parse("x");
    for (int n = 2; n <= 16; ++n)
        for (const char* c :
             {"2", "-4", "4", "-1/4", "-64", "27/8", "-32", "-324/625", "-9", "-16"}) {
            CAPTURE(n, c);
            CHECK(poly_factor_list(pow(x, n) - parse(c)).factors.size() ==
                  poly_factor_list(expand(pow(x + 1, n) - parse(c))).factors.size());
        }
    CHECK(poly_factor_list(parse("x^10000-4")).factors.size() == 2);
}

TEST_CASE("a lattice joins the factors that every prime splits") {
    const ex x = parse("x");
    CHECK(count_factors(swinnerton_dyer(x, {2, 3, 5, 7, 11, 13})) == 1);
    const ex first = swinnerton_dyer(x, {2, 3, 5, 7});
    CHECK(count_factors(expand(first * first.subs(x == 3 * x + 1) * swinnerton_dyer(x, {2, 3, 11}) *
                               (x - 5))) == 4);
}

TEST_CASE("a lattice of many dimensions stays within the precision of doubles") {
    const ex x = parse("x");
    CHECK(count_factors(swinnerton_dyer(x, {2, 3, 5, 7, 11, 13, 17})) == 1);
    CHECK(count_factors(expand(pow(x + 1, 420) - 1)) == 24);
}

TEST_CASE("exponents that do not fit one word are decoded in groups") {
    const ex a = parse("a^900*b^800*c+c^700*d^950*f+f^990*g^970*a+g*h^980*b+x^2+x*h*d+1");
    const ex b = parse("x^2+a^500*h^600+b^700*g^800*x+c^300*f^400*d^200+3");
    CHECK(count_factors(expand(a * b * (b + parse("x*a*b*c")))) == 3);
}

TEST_CASE("poly_factor gives numbers, multiplicities and poles") {
    check_factored("0", "0");
    check_factored("-6/7", "-6/7");
    check_factored("x^3/2-x/2", "x*(x-1)*(x+1)/2");
    check_factored("(x^2-1)^1000000/(x^3-1)", "(x-1)^999999*(x+1)^1000000/(x^2+x+1)");
    check_factored("1/(x^2-y^2)+1/(x+y)", "(1+x-y)/(x-y)/(x+y)");
    check_factored("y^2-x^2000000", "(y-x^1000000)*(y+x^1000000)");
}

TEST_CASE("constants and functions and roots of symbols are variables") {
    check_factored("x^2-Pi^2", "(x-Pi)*(x+Pi)");
    check_factored("sin(x)^2-1", "(sin(x)-1)*(sin(x)+1)");
    check_factored("x^2-2*I*x+3", "(x+I)*(x-3*I)");
    check_factored("(x^2-2)*(x^2-4)*(x+sqrt(2))", "(x-sqrt(2))*(x+sqrt(2))^2*(x-2)*(x+2)");
    check_factored("sqrt(y)*(x^2-y)", "sqrt(y)*(x-sqrt(y))*(x+sqrt(y))");
    check_factored("(x+I)*(x^4-1)", "(x+I)^2*(x-I)*(x-1)*(x+1)");
    check_factored("sqrt(x+2)*(x^2-1)", "sqrt(x+2)*(x-1)*(x+1)");
    CHECK(poly_factor(lst{parse("x^2-1")})[0].is_equal(parse("(x-1)*(x+1)")));
}

TEST_CASE("poly_factor refuses by name") {
    check_refusal<std::length_error>("poly_factor(x^20000+x+1)", {"degree", "10000"});
    check_refusal<std::invalid_argument>("poly_factor(x^2-1.0/3)", {"0.333"});
}
