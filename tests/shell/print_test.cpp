// The shell prints every value with the library's printer.
#include "helpers/catch.h"
#include "helpers/draw.h"
#include "shell_process.h"

#include <string>
#include <vector>

using namespace shell_test;
using Catch::Matchers::ContainsSubstring;
using sqfree_test::Draw;

namespace {

std::string draw_sum(Draw& draw) {
    const std::vector<std::string> numbers{"1", "-1", "2", "-3", "1/2", "I", "-2/3*I", "(1-I)"};
    const std::vector<std::string> monomials{"a", "b", "x^2", "a*x", "1/b", "sqrt(2)", "sin(b-a)"};
    std::string text = "(x";
    for (int count = draw.between(1, 3); count > 0; --count) {
        text += "+" + draw.among(numbers);
        text += "*" + draw.among(monomials);
    }
    return text + ")";
}

/// It has a sum and its negative, whose signs GiNaC chooses by its hashes.
std::string draw_product(Draw& draw) {
    const std::vector<std::string> exponents{"1", "2", "3", "(-1)", "(-2)", "(1/2)", "(-2/3)", "b"};
    const std::string sum = draw_sum(draw);
    std::string text = "y*" + sum + "^" + draw.among(exponents);
    text += "*(-" + sum + ")^" + draw.among(exponents);
    text += "*" + draw_sum(draw);
    return text + "^" + draw.among(exponents);
}

} // namespace

TEST_CASE("the shell prints the values of ginsh's own functions in order") {
    CHECK(run_shell({}, "expand((x-y)^2); factor(x^2-1); [[1-x,1/y]];").out ==
          "x^2 - 2*x*y + y^2\n(x - 1)*(x + 1)\n[[-x + 1,1/y]]\n");
    CHECK_THAT(run_shell({}, "sqfree_gs(1+x==x^2, 1-x);").err, ContainsSubstring("-x + 1"));
}

TEST_CASE("ginsh's print, print_latex and print_csrc stay GiNaC's") {
    CHECK(run_shell({}, "print_latex(1+x); print_csrc(1/x);").out == "1+x\n1.0/(x)\n");
    CHECK_THAT(run_shell({}, "print(1+x);").out, ContainsSubstring("overall_coeff"));
}

TEST_CASE("the text is the same in every process, and ginsh reads it back") {
    Draw draw(1);
    std::string script;
    for (int i = 0; i < 200; ++i) {
        script += draw_product(draw) + "+z*exp(";
        script += draw_product(draw) + ");\n";
    }
    const outcome first = run_shell({}, script);
    REQUIRE(first.err.empty());
    // A symbol's hash depends on its age, and on addresses where those are random.
    for (const std::string opening : {"", "{x,b,a}:", "{u,v,b,x,a}:", "{z,y,u,a,v,w,x}:"})
        CHECK(run_shell({}, opening + script).out == first.out);
    std::string printed;
    for (const char c : first.out)
        printed += c == '\n' ? std::string(";\n") : std::string(1, c);
    CHECK(run_shell({}, printed).out == first.out);
}

TEST_CASE("roots with parameters have one order in every process") {
    for (const std::string opening : {"", "{x,b,a}:", "{u,v,b,x,a}:", "{u,a,v,w,x}:"})
        CHECK(run_shell({"-e", opening + "poly_roots((x-a)*(x-b)*(x-1),x)"}).out ==
              "{{a,1},{b,1},{1,1}}\n");
}
