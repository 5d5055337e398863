// Relations between trigonometric and hyperbolic functions, logarithms and powers.
#include "helpers/expect.h"

#include <stdexcept>
#include <string>

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

void check_spelling(const std::string& f, const std::string& expected) {
    const ex found = sqfree_gs(parse(f), parse("x"));
    CAPTURE(f, found);
    CHECK(found.is_equal(parse(expected)));
}

} // namespace

TEST_CASE("a factor that needs an identity is written in sines and cosines") {
    check_spelling("x^2+2*sin(y)*x+1-cos(y)^2", "(x+sin(y))^2");
    check_spelling("x^2-2*cosh(y)*x+1+sinh(y)^2", "(x-cosh(y))^2");
    check_spelling("x^2+2*sin(y+z)*x+1-cos(y+z)^2", "(x+sin(y+z))^2");
    check_spelling("x^2+2*cos(y)*x+(1+cos(2*y))/2", "(x+cos(y))^2");
    check_spelling("x^2+2*sin(Pi/7)*x+1-cos(Pi/7)^2", "(2*x+2*sin(Pi/7))^2/4");
    check_spelling("x^2+2*tan(Pi/9)*x+1/cos(Pi/9)^2-1", "(x+tan(Pi/9))^2");
    check_spelling("x^2-2*log(6)*x+(log(2)+log(3))^2", "(x-log(2)-log(3))^2");
    check_list(parse("(x^7-1)/(x^2-4*x*cos(2*Pi/7)^2+2*x+1)"),
               "{1,{{(x-1)*(x^2-2*x*cos(2*Pi/7)+1)*(x^2-2*x*cos(6*Pi/7)+1),1}}}");
}

TEST_CASE("where no identity matters, the caller's functions stay") {
    check_spelling("x+sin(y)^2+cos(y)^2", "x+sin(y)^2+cos(y)^2");
    check_spelling("x^2+2*x*sin(2*y)+sin(2*y)^2", "(x+sin(2*y))^2");
    check_spelling("(x+tan(y))^2*(x+sin(2*y))*(x+log(6))/(x+log(2))",
                   "(x+tan(y))^2*(x+sin(2*y))*(x+log(6))/(x+log(2))");
    check_spelling("x^2+cos(Pi/7)*x+sqrt(7)", "x^2+cos(Pi/7)*x+sqrt(7)");
}

TEST_CASE("a coefficient that is zero by an identity is zero") {
    check_spelling("(sin(y)^2+cos(y)^2-1)*x^3+x^2+2*x+1", "(x+1)^2");
    check_spelling("x^3+tan(y)*x^2+log(4)-2*log(2)", "x^2*(x+tan(y))");
    check_spelling("x*(cosh(1)^2-sinh(1)^2-1)", "0");
    check_spelling("x^2+sin((y+1)^2-y^2-2*y-1)", "x^2");
    CHECK(sqfree_parfrac(parse("x/((x+log(6))^2*(x-log(6))^3*(x-log(2)-log(3)))"), parse("x"))
              .nops() == 5);
    check_refusal<std::invalid_argument>("sqfree_gs(x/(sin(y)^2+cos(y)^2-1),x)",
                                         {"sin(y)^2", "division by zero"});
}

TEST_CASE("functions that are listed as variables stay independent") {
    const ex f = parse("x^2+2*sin(y)*x+1-cos(y)^2");
    CHECK(!is_sqfree(f));
    CHECK(is_sqfree(f, parse("{x,sin(y)}")));
    CHECK(!is_sqfree(f, parse("x")));
}

TEST_CASE("functions whose relations are past the limits stay independent") {
    check_spelling("x^2+cos(Pi/1000003)", "x^2+cos(Pi/1000003)");
    check_spelling("x^2+cos(Pi/101)+cos(Pi/103)", "x^2+cos(Pi/101)+cos(Pi/103)");
    check_spelling("x^2+sin(y/10^9)+cos(y)", "x^2+sin(y/10^9)+cos(y)");
    check_spelling("sin(10^9*y)*(x^2+2*sin(y)*x+1-cos(y)^2)", "sin(10^9*y)*(x+sin(y))^2");
}

TEST_CASE("powers of fractions with a common factor share generators") {
    check_list(parse("x^2+2*x*2^y+4^y"), "{1,{{x+2^y,2}}}", "x");
    check_list(parse("4^y+2*6^y+9^y"), "{1,{{2^y+3^y,2}}}");
    check_list(parse("4^y-2*2^y+1"), "{1,{{2^y-1,2}}}", "2^y");
    check_list(parse("2^y+2+(1/2)^y"), "{1,{{2^y,-1},{2^y+1,2}}}");
}
