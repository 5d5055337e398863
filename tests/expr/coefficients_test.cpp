// How radicals, constants, functions, exponentials and quotients are read.
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("Gaussian rationals and radicals are coefficients") {
    check_list(parse("x^2+2*I*x-1"), "{1,{{x+I,2}}}");
    check_list(parse("x^2+1"), "{1,{{x^2+1,1}}}");
    check_list(parse("x^2-sqrt(8)*x+2"), "{1,{{x-sqrt(2),2}}}");
    check_list(parse("x^2+2*x/sqrt(2)+1/2"), "{1/4,{{2*x+sqrt(2),2}}}");
    check_list(parse("x^3+3*2^(1/3)*x^2+3*4^(1/3)*x+2"), "{1,{{x+2^(1/3),3}}}");
    check_list(expanded("(I*x+y)^2*(x+I*y)"), "{-1,{{x+I*y,1},{x-I*y,2}}}");
    check_list(expanded("((1+sqrt(2))*x+1)^2"), "{3+2*sqrt(2),{{x+sqrt(2)-1,2}}}");
    check_list(parse("(x+1/(1+sqrt(2)))*(x+sqrt(2)-1)"), "{1,{{x+sqrt(2)-1,2}}}");
    check_list(expanded("(x+3^(1/101))^2*(x+1)"), "{1,{{x+1,1},{x+3^(1/101),2}}}");
}

TEST_CASE("a complex object whose imaginary part is zero is read as a real number") {
    // CLN squares an imaginary number to such an object.
    check_list(expanded("(x+2^49*I)^2"), "{1,{{x+2^49*I,2}}}");
    check_list(expanded("(x^2+2^49*x+2*I)^2"), "{1,{{x^2+2^49*x+2*I,2}}}");
    check_list(parse("(2*I)^2*x^2"), "{-4,{{x,2}}}");
    check_list(parse("(2*I)^2*(x+1)^2+4*x^2+(3*I)^2"), "{-1,{{8*x+13,1}}}");
}

TEST_CASE("a leading coefficient may be a hidden zero") {
    check_list(parse("(sqrt(6)-sqrt(2)*sqrt(3))*x^5+x^2+2*x+1"), "{1,{{x+1,2}}}");
    check_list(parse("(sqrt(-3)-I*sqrt(3))*x^3*y+x^2"), "{1,{{x,2}}}");
}

TEST_CASE("two spellings of one number or function give a double root") {
    const std::pair<const char*, const char*> spellings[] = {
        {"sqrt(6)", "sqrt(2)*sqrt(3)"},
        {"sqrt(-3)", "I*sqrt(3)"},
        {"sqrt(-2)*sqrt(-3)", "-sqrt(6)"},
        {"sqrt(2/3)", "sqrt(6)/3"},
        {"sqrt(1000003^2*5)", "1000003*sqrt(5)"},
        {"sqrt(1009*1013)*sqrt(1013*1019)", "1013*sqrt(1009*1019)"},
        {"4^(1/4)", "sqrt(2)"},
        {"12^(1/6)", "2^(1/3)*3^(1/6)"},
        {"(-8)^(1/3)", "1+I*sqrt(3)"},
        {"(-4)^(1/4)", "1+I"},
        {"(-27)^(1/6)", "(3+sqrt(-3))/2"},
        {"sqrt(I)", "(1+I)/sqrt(2)"},
        {"sqrt(-2*I)", "1-I"},
        {"exp(2*I*Pi/3)", "(sqrt(-3)-1)/2"},
        {"(-1)^(1/5)-(-1)^(4/5)", "(1+sqrt(5))/2"},
        {"(-1)^(2/7)+(-1)^(4/7)-(-1)^(1/7)", "(sqrt(-7)-1)/2"},
        {"(-1)^(1/12)-(-1)^(11/12)", "(sqrt(6)+sqrt(2))/2"},
        {"((-1)^(1/9))^3+(-1)^(2/3)", "sqrt(-3)"},
        {"(-1)^(2/15)+(-1)^(4/15)+(-1)^(8/15)-(-1)^(1/15)", "(1+sqrt(-15))/2"},
        {"5^(1/4)*125^(1/4)*(-1)^(1/5)", "5*exp(I*Pi/5)"},
        {"exp(y+z)", "exp(y)*exp(z)"},
        {"exp(y+1)", "exp(1)*exp(y)"},
        {"exp(y+I*Pi/2)", "I*exp(y)"},
        {"exp((y+1)^2)", "exp(y^2+2*y+1)"},
        {"2^(y+1/2)", "sqrt(2)*2^y"},
        {"y^(z+1)", "y*y^z"}};
    const ex x = parse("x");
    for (const auto& [one, other] : spellings) {
        CAPTURE(one, other);
        const ex a = parse(one);
        const ex b = parse(other);
        REQUIRE(same_value(a, b));
        for (const formula method : both_formulas) {
            const sqfree_decomposition found =
                sqfree_list(pow(x, 2) - (a + b) * x + a * b, x, method);
            REQUIRE(found.factors.size() == 1);
            CHECK(found.factors[0].multiplicity.is_equal(2));
            check_value(found.unit * pow(found.factors[0].base, 2), pow(x - a, 2));
        }
        CHECK(is_sqfree(pow(x, 2) + (b - a) * x - a * b, x));
    }
}

TEST_CASE("constants and functions are parameters or variables") {
    check_list(parse("x^2+2*Pi*x+Pi^2"), "{1,{{x+Pi,2}}}");
    check_list(expanded("(Euler+1)^2*(x+log(2))^2*(x-zeta(3))"),
               "{(Euler+1)^2,{{x-zeta(3),1},{x+log(2),2}}}");
    check_list(parse("sin(x)^2+2*sin(x)+1"), "{1,{{sin(x)+1,2}}}");
    const ex f = expanded("(sin(y)+1)^2*(x+sin(y))^3");
    check_list(f, "{1,{{sin(y)+1,2},{x+sin(y),3}}}");
    check_list(f, "{(sin(y)+1)^2,{{x+sin(y),3}}}", "x");
    check_list(expanded("(sin(y)+1)^2*(x+2)"), "{x+2,{{sin(y)+1,2}}}", "sin(y)");
    check_list(parse("sin(y)^2+cos(y)^2"), "{1,{{sin(y)^2+cos(y)^2,1}}}");
}

TEST_CASE("powers that GiNaC rewrites share one generator") {
    check_list(parse("x+2*sqrt(x)+1"), "{1,{{sqrt(x)+1,2}}}");
    check_list(parse("x+2*sqrt(x)+1"), "{1,{{sqrt(x)+1,2}}}", "sqrt(x)");
    check_list(expanded("(sqrt(y)+y^(1/3)+1)^2*(y+2)"), "{1,{{y+2,1},{sqrt(y)+y^(1/3)+1,2}}}");
    check_list(parse("x^2+2*x*exp(y)+exp(2*y)"), "{1,{{x+exp(y),2}}}", "x");
    check_list(parse("exp(2*y)+2*exp(y/2)+exp(-y)"), "{1,{{exp(y/2),-2},{exp(3*y/2)+1,2}}}");
    check_list(parse("exp(-2*y)+2*exp(-y)+1"), "{1,{{exp(-y)+1,2}}}");
    check_list(expanded("(x+2^y)^2*(x+3^y)"), "{1,{{x+3^y,1},{x+2^y,2}}}", "x");
    check_list(expanded("(x+sqrt(Pi))^2"), "{1,{{x+sqrt(Pi),2}}}");
}

// The reader looks ahead in long sums, where an exponent need not be a number.
TEST_CASE("a long sum may have powers with symbolic exponents") {
    ex sum = 1;
    for (int i = 1; i <= 40; ++i)
        sum += pow(2, i * parse("y"));
    check_square_free(sum);
}

TEST_CASE("poles get negative multiplicities once common factors cancel") {
    check_list(parse("(x^2+2*x+1)/(x^3-3*x^2+3*x-1)"), "{1,{{x-1,-3},{x+1,2}}}");
    check_list(parse("(x^2-1)/(2*x^2+4*x+2)"), "{1/2,{{x+1,-1},{x-1,1}}}");
    check_list(parse("x+2+1/x"), "{1,{{x,-1},{x+1,2}}}");
    check_list(parse("1/(x-1)-1/(x+1)"), "{2,{{x^2-1,-1}}}");
    check_list(parse("1/(1+1/(1+1/x))"), "{1,{{2*x+1,-1},{x+1,1}}}");
    check_list(parse("(x^2-2)/(x-sqrt(2))"), "{1,{{x+sqrt(2),1}}}");
    check_list(parse("x^2+2*x/a+1/a^2"), "{1/a^2,{{a*x+1,2}}}", "x");
    CHECK(is_sqfree(parse("(x^2-1)/(x+1)")));
    check_value(sqfree_part(parse("x^2/(a+1)"), parse("x")), parse("x"));
    for (const formula method : both_formulas)
        check_value(rootmult_poly(parse("x^2/(x-1)^3"), method), parse("2-5*x"));
}

TEST_CASE("the generator of an exponential does not depend on GiNaC's order of terms") {
    for (int round = 0; round < 40; ++round) {
        const symbol y("y");
        const ex f = exp(pow(y + I * Pi + numeric(1, 3), -2));
        CHECK(sqfree_list(f).factors.at(0).multiplicity.is_equal(9));
        CHECK_FALSE(is_sqfree(f));
    }
}
