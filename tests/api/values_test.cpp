// The public functions on small inputs over Q whose results can be checked by hand.
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("the documented values in one variable hold with both formulas") {
    const ex x = parse("x");
    for (const formula method : both_formulas) {
        CHECK(sqfree_gs(parse("x^3-3*x+2"), method).is_equal(parse("(x+2)*(x-1)^2")));
        CHECK(rootmult_poly(parse("x^3-3*x+2"), x, method).is_equal(parse("x/3+5/3")));
        CHECK(rootmult_poly(expanded("(x+1)*(x-2)^2*(x^2+3)^5"), method)
                  .is_equal(parse("4/21*x^3-17/21*x^2+4/7*x+18/7")));
        CHECK(rootmult_poly(expanded("7*(x^2+1)^3"), {x}, method).is_equal(3));
    }
    check_list(expanded("-6*(x/2-1/3)^2*(x+2)"), "{-1/6,{{x+2,1},{3*x-2,2}}}");
    check_list(parse("x"), "{1,{{x,1}}}");
    check_list(parse("4-2*x"), "{-2,{{x-2,1}}}");
    check_list(expanded("x^3*(1-x)^3*(x+5)^40"), "{-1,{{x^2-x,3},{x+5,40}}}");
}

TEST_CASE("factors free of the first variable, signs and contents are kept") {
    check_list(expanded("(y-2)^2*(y+2)*(x+1)"), "{1,{{(x+1)*(y+2),1},{y-2,2}}}");
    check_list(parse("2*y^3-3*x*y^2+x^3"), "{1,{{x+2*y,1},{x-y,2}}}");
    check_list(parse("-2*x*y"), "{-2,{{x*y,1}}}");
    check_list(expanded("(x*y+z)^2*((y+z)*x^2+1)"), "{1,{{(y+z)*x^2+1,1},{x*y+z,2}}}");
    check_list(expanded("(x^2+y^3)^3*(x*y+y^2+x)"), "{1,{{x*y+y^2+x,1},{x^2+y^3,3}}}");
    check_list(expanded("(x^2+y*z)^2*(x+y+z)^3"), "{1,{{x^2+y*z,2},{x+y+z,3}}}");
    check_list(expanded("x^2*y^5*z*(x-y)^2/4"), "{1/4,{{z,1},{x*(x-y),2},{y,5}}}");
    check_list(expanded("(x+1)^2*(y+1)^2*(z+1)^2"), "{1,{{(x+1)*(y+1)*(z+1),2}}}");
}

TEST_CASE("vars chooses the variables and their order") {
    const ex f = expanded("(y-2)^2*(y+2)*(x+1)");
    check_list(f, "{(y-2)^2*(y+2),{{x+1,1}}}", "{x}");
    check_list(f, "{(y-2)^2*(y+2),{{x+1,1}}}", "x");
    check_list(f, "{(y-2)^2*(y+2),{{x+1,1}}}", "{z,x,x}");
    check_list(f, "{x+1,{{y+2,1},{y-2,2}}}", "y");
    check_list(f, "{(y-2)^2*(y+2)*(x+1),{}}", "z");
    check_list(expanded("(y-x)^3"), "{-1,{{x-y,3}}}");
    check_list(expanded("(y-x)^3"), "{1,{{y-x,3}}}", "{y,x}");
    check_list(expanded("a^3*(a+1)*(a-x)^3"), "{-a^3*(a+1),{{x-a,3}}}", "x");

    CHECK(is_sqfree(f, {parse("x")}));
    CHECK_FALSE(is_sqfree(f));
    CHECK_FALSE(is_sqfree(f, {parse("x"), parse("y")}));
    check_value(sqfree_part(f), parse("(y^2-4)*(x+1)"));
    check_value(sqfree_part(f, parse("x")), parse("x+1"));
}

TEST_CASE("zero, also in disguise, has its stated results") {
    for (const char* text : {"0", "(x+1)^2-x^2-2*x-1", "sqrt(8)-2*sqrt(2)", "1/(x+1)+x/(x+1)-1",
                             "((x+y)^2-x^2-2*x*y-y^2)^3*(x+5)", "x*(sqrt(6)-sqrt(2)*sqrt(3))"}) {
        CAPTURE(text);
        const ex zero = parse(text);
        CHECK(sqfree_gs(zero).is_zero());
        CHECK(as_list(sqfree_list(zero)).is_equal(lst{0, lst{}}));
        CHECK(sqfree_part(zero).is_zero());
        CHECK_FALSE(is_sqfree(zero));
        check_refusal<std::invalid_argument>("rootmult_poly", [&] { rootmult_poly(zero); },
                                             {"is zero"});
        check_refusal<std::invalid_argument>("sqfree_steps", [&] { sqfree_steps(zero); },
                                             {"is zero"});
    }
}

TEST_CASE("other constants have their stated results") {
    for (const char* text : {"1", "-4", "9/4", "I", "sqrt(8)", "Pi^2+2*Pi+1", "(x+2)^2-x^2-4*x"}) {
        CAPTURE(text);
        const ex c = parse(text);
        CHECK(sqfree_gs(c).is_equal(c.expand()));
        CHECK(as_list(sqfree_list(c)).is_equal(lst{c.expand(), lst{}}));
        CHECK(sqfree_part(c).is_equal(1));
        CHECK(is_sqfree(c));
        CHECK(rootmult_poly(c).is_zero());
        CHECK(sqfree_steps(c).M_f.is_zero());
    }
    CHECK(is_sqfree(parse("4*x")));
}

TEST_CASE("GiNaC::parser knows the six functions and the formula argument") {
    const std::pair<const char*, const char*> calls[] = {
        {"sqfree_gs(x^3-3*x+2)", "(x+2)*(x-1)^2"},
        {"sqfree_gs(x^3-3*x+2,x,A)", "(x+2)*(x-1)^2"},
        {"sqfree_gs(x^3-3*x+2,{},B)", "(x+2)*(x-1)^2"},
        {"sqfree_list(2*x^3-6*x+4,{x},A)", "{2,{{x+2,1},{x-1,2}}}"},
        {"rootmult_poly(x^3-3*x+2)", "x/3+5/3"},
        {"rootmult_poly(x^2*(x-a),x,A)", "2-x/a"},
        {"sqfree_part(x^2*y^2,x)", "x"},
        {"{is_sqfree(x^2-1),is_sqfree(x^2*y),is_sqfree(x^2*y,y)}", "{1,0,1}"},
        {"1+sqfree_part(sqfree_gs(x^2+2*x+1))", "x+2"}};
    for (const auto& [call, expected] : calls) {
        CAPTURE(call, parse(call));
        CHECK(parse(call).is_equal(parse(expected)));
    }

    const ex steps = parse("sqfree_steps(x^3-3*x+2,x,A)");
    std::ostringstream names;
    for (const ex& equation : steps)
        names << equation.lhs() << ' ';
    CHECK(names.str() == "r P g h C_r M_f ");
    check_value(steps.op(5).rhs(), parse("x/3+5/3"));
}

TEST_CASE("a call on a wildcard waits until it is substituted") {
    const ex f = parse("x^3-3*x+2");
    for (const std::string name : {"sqfree_gs", "sqfree_list", "rootmult_poly", "sqfree_part",
                                   "is_sqfree", "sqfree_steps"}) {
        CAPTURE(name);
        const unsigned serial = function::find_function(name, 0);
        const ex expected = function(serial, f);
        for (const ex& argument : {ex(wild()), wild() + 1, pow(2, wild()), ex(sin(wild()))})
            CHECK(is_a<function>(ex(function(serial, argument))));
        CHECK(is_a<function>(ex(function(serial, f, wild()))));
        const ex held = function(serial, wild());

        CHECK(held.subs(wild() == f, subs_options::no_pattern).is_equal(expected));
    }
}
