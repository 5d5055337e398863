// Input of the wrong kind: the exception's type, and a message that names the culprit.
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

void check_invalid(const std::string& call, const std::vector<std::string>& phrases) {
    check_refusal<std::invalid_argument>(call, phrases);
}

void check_invalid_input(const ex& f, const std::vector<std::string>& phrases) {
    CAPTURE(f);
    check_refusal<std::invalid_argument>(
        "sqfree_list", [&] { sqfree_list(f); }, phrases);
}

} // namespace

TEST_CASE("a rounded float is refused wherever it is") {
    for (const std::string f : {"1.0/3", "x/3.0", "x^(1.0/3)+1", "x+sin(y+1.0/3)", "x+I/3.0",
                                "(x+1.0/3)^3*y", "x+exp(y/3.0)", "1/(x+1.0/3)"})
        check_invalid("sqfree_gs(" + f + ")", {"0.3333", "rounded"});
}

TEST_CASE("objects that are not polynomials are refused by kind") {
    const ex x = parse("x");
    check_invalid_input(matrix{{x, 1}, {0, x}}, {"is a matrix", "determinant"});
    check_invalid_input(lst{x, 1}, {"{x,1}", "is a list"});
    check_invalid_input(x == 1, {"x==1", "is a relation"});
    check_invalid_input(sin(x).series(x == 0, 4), {"series_to_poly"});
    check_invalid_input(x + Order(pow(x, 3)), {"Order(x^3)", "series"});
    check_invalid_input(x * dirac_ONE(), {"non-commutative"});
    check_invalid_input(color_T(idx(parse("a"), 8)) * color_T(idx(parse("b"), 8)),
                        {"non-commutative"});
    check_invalid_input(x + indexed(parse("a"), idx(parse("i"), 3)), {"a.i", "substitute"});
    check_invalid_input(x + wild(), {"$0", "wildcard"});
}

TEST_CASE("generators with relations that are not modelled are refused by name") {
    check_invalid("sqfree_gs(x+sqrt(exp(y)))", {"exp(y)", "branch"});
    check_invalid("sqfree_gs(x^2+2*x*2^y+(-2)^y)", {"2^y", "(-2)^y", "may be related"});
    check_invalid("sqfree_gs(x+exp(log(y)/2))", {"log(y)", "algebraic"});
    check_invalid("sqfree_gs(x+exp(1/(y+1))+exp(y/(y+1)))", {"may be related"});
    check_invalid("sqfree_gs(x+exp(I*Pi*sqrt(8)/sqrt(2)/5))", {"root of unity"});
    check_invalid("sqfree_gs(x+(y+1)^(z+1))", {"in its exponent"});

    check_invalid("sqfree_gs(x+(1+I)^(y+1))", {"in its exponent"});
    check_invalid("sqfree_gs(x+(1+I)^(1/2+I))", {"in its exponent"});
    check_invalid("sqfree_gs(x+abs(y)+y*conjugate(y))", {"abs(y)", "GiNaC rewrites"});
}

TEST_CASE("a listed variable inside a function or an exponent is refused") {
    check_invalid("sqfree_gs(x^2+sin(x),x)", {"sin(x)", "has the variable x"});
    check_invalid("sqfree_gs(x+2^x,x)", {"2^x", "has the variable x"});
    check_invalid("sqfree_gs(x+x^y,x)", {"x^y", "has the variable x"});
    check_invalid("rootmult_poly(x*exp(x)+1,x)", {"exp(x)", "has the variable x"});
    check_invalid("sqfree_gs(x+sqrt(x),x)", {"sqrt(x)", "not a whole power"});
}

TEST_CASE("poles are refused where they have no meaning") {
    check_invalid("sqfree_part(x/(x+1))", {"x + 1", "poles"});
    check_invalid("is_sqfree(x+1/y)", {"y is in the denominator"});
    check_invalid("sqfree_gs(1/((x+1)^2-x^2-2*x-1))", {"division by zero"});
    check_invalid("sqfree_gs(x/(sqrt(8)-2*sqrt(2)))", {"sqrt(8)", "division by zero"});
}

TEST_CASE("an exponent that has no value is refused") {
    check_invalid("sqfree_gs(x+exp(1/((y+1)^2-y^2-2*y-1)))", {"exponent", "division by zero"});
    check_invalid("sqfree_gs(x+exp(0^(x+sqrt(2))))", {"0^", "exponent"});
}

TEST_CASE("each wrong argument has its own message") {
    check_invalid("sqfree_gs(x^2,2)", {"2 is a number", "cannot be a variable"});
    check_invalid("sqfree_gs(x^2,{x,y+1})", {"y + 1 cannot be a variable"});
    check_invalid("sqfree_gs(x^2,{{x}})", {"{x} cannot be a variable"});
    check_invalid("sqfree_gs(x^2,x^2)", {"x^2 cannot be a variable"});
    check_invalid("sqfree_gs(x^2,x,C)", {"C is not a formula", "A or B"});
    check_invalid("sqfree_list(x^2,x,5)", {"5 is not a formula", "'A'"});
    check_invalid("sqfree_gs(x^2,x,A,1)", {"too many arguments (4)"});
    check_invalid("is_sqfree(x^2,x,1)", {"too many arguments (3)", "is_sqfree(f [, vars])"});
    check_invalid("rootmult_poly(x^2*y)", {"several variables", "x and y"});
    check_invalid("sqfree_steps(x^2*y,{x,y})", {"several variables"});
    check_refusal<std::invalid_argument>(
        "sqfree_gs", [] { sqfree_gs(parse("x^2"), static_cast<formula>(2)); }, {"formula::A"});
}

TEST_CASE("a result that would divide by zero is refused") {
    for (const std::string name : {"sqfree_parfrac(1/", "rootmult_poly(", "sqfree_steps("}) {
        check_invalid(name + "((x-log(sqrt(2)))^2*(x-log(2)/2)),x)", {"log(sqrt(2))", "relation"});
        check_invalid(name + "((x-tgamma(y+1))^2*(x-y*tgamma(y))),x)", {"tgamma(y)", "relation"});
        check_invalid(name + "((x-tgamma(y+11))^2*(x-(y+10)*tgamma(y+10))),x)", {"relation"});
        check_invalid(name + "((x-log(y^2))^2*(x-2*log(y))),x)", {"log(y", "relation"});
        check_invalid(name + "((x-log((y-1)^2))^2*(x-2*log(y-1))),x)", {"log(", "relation"});
    }
    const long digits = Digits;
    for (const char* text : {"1/((x-tgamma(y+1))*(x-tgamma(y)))", "1/((x-1)*(x-zeta(200)))",
                             "1/((x-1)*(x-cos(a^200)))", "1/((x-1)*(x-tanh(10^6)))",
                             "1/((x-1)*(x-sqrt(1+exp(-5000/y))))", "1/((x^2-1)*(x-tanh(1000/y)))"})
        CHECK_NOTHROW(sqfree_parfrac(parse(text), parse("x")));
    CHECK(long{Digits} == digits);
}

TEST_CASE("a long culprit is shortened") {
    check_invalid_input(sqrt(expanded("(x+y+z+1)^30")), {"... is a root"});
    const Precision precision(200);
    check_invalid_input(parse("x") + ex(Pi).evalf(), {"3.14159", "... is a floating-point number"});
}

TEST_CASE("a float is found beside the fraction that equals it") {
    for (const char* text :
         {"x+exp(y/2+0.5*z)", "x+exp(0.5*y+z/2)", "sin(y/2)*x+0.5^y", "x+sin(y/2+0.5*z)",
          "sin(y/2)*x+exp(0.5*y)", "sin(2*y)*x+exp(2.0*y)"}) {
        const ex found = sqfree_gs(parse(text), parse("x"));
        CHECK(std::none_of(found.preorder_begin(), found.preorder_end(), [](const ex& part) {
            return is_a<numeric>(part) && !part.info(info_flags::crational);
        }));
    }
}
