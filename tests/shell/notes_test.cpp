// The notes on absent variables, and on identities that were given up.
#include "helpers/catch.h"
#include "shell_process.h"

#include <string>

using namespace shell_test;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("a note names the symbols of f and changes neither result nor status") {
    const outcome result =
        run_shell({"-e", "is_sqfree(X^2+2*X+1, x); is_sqfree(b*sin(a)^2, {y,x})"});
    CHECK(result.out == "1\n1\n");
    CHECK(result.err ==
          "ginsh-sqfree: note: is_sqfree(): f has X but not x, so it counts as a constant\n"
          "ginsh-sqfree: note: is_sqfree(): f has a, b but not x, y, so it counts as a constant\n");
    CHECK(result.status == 0);
}

TEST_CASE("the shell's own functions give the note once") {
    for (const std::string name : {"sqfree_explain", "sqfree_compare"}) {
        const std::string err = run_shell({"-e", name + "(X^2, x)"}).err;
        CHECK_THAT(err, ContainsSubstring("f has X but not x"));
        CHECK(err.find('\n') + 1 == err.size());
    }
}

TEST_CASE("calls that have a listed variable or no symbol get no note") {
    const std::string call = GENERATE(
        "sqfree_gs(x^2)", "sqfree_gs(x^2, {})", "sqfree_gs(x^2, formula==A)",
        "rootmult_poly(x^2, x, formula=='B')", "sqfree_gs(x^2*y, {z,x})", "sqfree_gs(12*Pi, x)",
        "sqfree_gs(A^2, A)", "sqfree_explain(x^2, A)", "sqfree_gs(exp(2*z)-1, exp(z))",
        "sqfree_gs(y*Pi^2, {x,Pi})", "map({x^2}, sqfree_gs(y*$0, x))",
        "poly_parfrac([[a,1/(x^2-1)]], x)", "sqfree_parfrac(y==1/(x^2+x), x)");
    const outcome result = run_shell({"-e", call});
    CAPTURE(call);
    CHECK(result.err.empty());
    CHECK(result.status == 0);
}

TEST_CASE("a call that fails gets its error alone") {
    CHECK(run_shell({"-e", "sqfree_gs(y+1.0/3, x)"}).err.rfind("sqfree_gs(): ", 0) == 0);
}

TEST_CASE("the note stays short and visits shared parts once") {
    // Without assignments, each of which makes ginsh 1.8.8 walk the whole tree.
    std::string script = "a+b+c+d+f+g+h+i+j+k:";
    for (int i = 0; i < 60; ++i)
        script += "sin(%)+cos(%):";
    CHECK_THAT(run_shell({"-e", script + "is_sqfree(%, x)"}).err,
               ContainsSubstring("f has a, b, c, d, f, g, h, i and 2 more but not x,"));
}

TEST_CASE("a note says when a stand-in may hide a common factor") {
    CHECK(run_shell({"-e", "poly_normal(diff(x/sqrt(1+x^2), x))"}).err.empty());
    CHECK_THAT(run_shell({"-e", "poly_normal((x^2-y-1)/(x-sqrt(y+1))*sqrt(x+1))"}).err,
               ContainsSubstring("note: poly_normal(): identities were given up for "));
}
