// Roots of sums, products and complex numbers as coefficients.
#include "helpers/expect.h"

#include <stdexcept>
#include <string>

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("roots of sums and products are coefficients") {
    check_list(parse("sqrt(1+a)*(x^2+2*x+1)"), "{sqrt(1+a),{{x+1,2}}}", "x");
    check_list(parse("x^2+2*x*sqrt(y+1)+y+1"), "{1,{{x+sqrt(y+1),2}}}", "x");
    check_list(expanded("(x*sqrt(a*b)+1)^3"), "{1,{{x*sqrt(a*b)+1,3}}}", "x");
    check_list(expanded("(x-sqrt(1+4*m/s))^2"), "{1,{{x-sqrt(1+4*m/s),2}}}", "x");
    check_list(parse("(x^2-y-1)/(x-sqrt(y+1))"), "{1,{{x+sqrt(y+1),1}}}", "x");
    check_list(expanded("(x*z+sqrt(a+b))^2*(x+z)"), "{1,{{x+z,1},{x*z+sqrt(a+b),2}}}", "{x,z}");
    check_list(expanded("(x^1000000000+sqrt(y+1))^2"), "{1,{{x^1000000000+sqrt(y+1),2}}}", "x");
}

TEST_CASE("a factor may have a denominator where radicands vanish") {
    check_list(parse("x^2*y^2+2*x*y*sqrt(y^3+y^2)+y^3+y^2"), "{1,{{x*y+sqrt(y^3+y^2),2}}}", "x");
    check_list(parse("x^2+2*x*sqrt(y^3+y^2)/y+y+1"), "{1/y^2,{{x*y+sqrt(y^3+y^2),2}}}", "x");
}

TEST_CASE("with vars omitted, the symbols under a root are parameters") {
    check_list(expanded("(sqrt(x+a)+b)^10"), "{1,{{b+sqrt(x+a),10}}}");
    check_list(expanded("(x+sqrt(y+1))^2*sin(y)"), "{sin(y),{{x+sqrt(y+1),2}}}");
    check_refusal<std::invalid_argument>("sqfree_gs(x+2*sqrt(x*y)+y)", {"sqrt(x)*sqrt(y)"});
    check_list(parse("x+2*sqrt(x)*sqrt(y)+y"), "{1,{{sqrt(x)+sqrt(y),2}}}");
    check_refusal<std::invalid_argument>("sqfree_gs(x+sqrt(x+y),x)", {"in the variables"});
}

TEST_CASE("dependent roots are refused only where a branch may matter") {
    const auto check_refused = [](const std::string& f) {
        check_refusal<std::invalid_argument>("sqfree_gs(" + f + ",x)", {"sqrt(", "branch"});
    };
    check_refused("(x-sqrt(y+1)*sqrt(y-1))*(x-sqrt(y^2-1))");
    check_refused("(x-sqrt(y^2+2*y+1))*(x-y-1)");
    check_refused("(x-sqrt(y^2+2*y+1))*(x+y+1)");
    check_refused("(sqrt(y^2)-y)*x^2+x+1");
    check_refused("x/(sqrt(a*b)-sqrt(a)*sqrt(b))");
    check_refused("(x-sqrt(1-sin(y)^2))*(x-cos(y))");
    check_refused("(x-sqrt(2^(1/3)+2)*sqrt(exp(2*I*Pi/5)-2))*(x-sqrt((a^2+b^2)^2))*(x-a^2-b^2)");
    check_list(expanded("sqrt(y^2)*(x+1)^2"), "{sqrt(y^2),{{x+1,2}}}", "x");
    CHECK(is_sqfree(parse("x^2+sqrt(y+1)*sqrt(y-1)*x+sqrt(y^2-1)"), parse("x")));
}

TEST_CASE("a radicand or a denominator that is zero is refused") {
    check_refusal<std::invalid_argument>("sqfree_gs(x+sqrt(sqrt(8)-2*sqrt(2)))", {"is zero"});
    check_refusal<std::invalid_argument>("sqfree_gs(x/((sqrt(y+1)-1)*(sqrt(y+1)+1)-y),x)",
                                         {"division by zero"});
    check_refusal<std::invalid_argument>("sqfree_gs(x/(sqrt(3+2*sqrt(2))-1-sqrt(2)))",
                                         {"division by zero"});
}

TEST_CASE("a product of nested radicals is found in a large field") {
    const std::string a = "((-2)^(1/4)+4)";
    const std::string b = "(exp(2*I*Pi/5)+(-1)^(1/3))";
    CHECK(
        !is_sqfree(parse("x-sqrt" + a + "*sqrt" + b) * (parse("x") - sqrt(expanded(a + "*" + b)))));
}

TEST_CASE("nested radicals have their principal values") {
    check_list(expanded("(x-sqrt(5+2*sqrt(6)))*(x-sqrt(2)-sqrt(3))"),
               "{1,{{x-sqrt(2)-sqrt(3),2}}}");
    CHECK(is_sqfree(expanded("(x-sqrt(5-2*sqrt(6)))*(x-sqrt(2)+sqrt(3))")));
    CHECK(is_sqfree(expanded("(x-(2-sqrt(5))^(1/3))*(2*x-1+sqrt(5))")));
    CHECK(!is_sqfree(expanded("(x-(2^(1/3)-1)^(1/3))*(9^(1/3)*x-1+2^(1/3)-4^(1/3))")));
    check_list(expanded("(x+sqrt(1+sqrt(1+sqrt(3))))^2"), "{1,{{x+sqrt(1+sqrt(1+sqrt(3))),2}}}");
}

TEST_CASE("the side of the branch cut is decided however close the radicand lies") {
    for (const std::string sign : {"1", "-1"}) {
        const std::string root = "(1/10^60+" + sign + "*I)";
        CHECK(!is_sqfree(parse("(x-sqrt(" + root + "^2))*(x-" + root + ")")));
        CHECK(is_sqfree(parse("(x-sqrt(" + root + "^2))*(x+" + root + ")")));
    }
}

TEST_CASE("roots that are too many or too high are past a limit") {
    check_refusal<std::length_error>("sqfree_gs(x+(y+1)^(1/1000000),x)", {"number field"});
    check_refusal<std::length_error>("sqfree_gs(x^2+2*x*y^999*sqrt(y+1)+y^1998*(y+1),x)",
                                     {"parameter under a root"});
}

TEST_CASE("a split that needs no dependent root comes first, in any order of the factors") {
    for (const char* name : {"a", "b", "c", "d", "y", "z"}) {
        const ex x = parse("x");
        const ex a = parse(name);
        const ex first = x - sqrt(a + sqrt(ex(2))) * sqrt(-a);
        const ex second = x - sqrt(expand(-a * (a + sqrt(ex(2))))) - 1;
        check_value(sqfree_parfrac(first * second / expand(first * pow(second, 2)), x), 1 / second);
    }
}
