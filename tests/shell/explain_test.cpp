#include "helpers/catch.h"
#include "shell_process.h"

#include <string>

using namespace shell_test;
using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::EndsWith;
using Catch::Matchers::StartsWith;

namespace {

std::string explained(const std::string& arguments) {
    return piped_output_of("sqfree_explain(" + arguments + "):");
}

/// What follows the last equals sign of the line that starts so.
std::string value_in(const std::string& text, const std::string& start) {
    const std::size_t end = text.find('\n', text.rfind(start) + 1);
    const std::size_t first = text.rfind(" = ", end) + 3;
    return text.substr(first, end - first);
}

} // namespace

TEST_CASE("an explanation shows the matrices of formula A, or the remainder of formula B") {
    CHECK_THAT(explained("x^3-3*x+2, formula==A"),
               ContainsSubstring("  P(C_r) [g] = [ 3  6 ] [ 1/9 ] = [ 5/3 ]\n"
                                 "               [ 3  0 ] [ 2/9 ]   [ 1/3 ]\n"));
    const std::string by_b = explained("x^3-3*x+2");
    CHECK_THAT(by_b, ContainsSubstring("= 2/3*x^2 + x + 1/3\n  M_f = P*g mod r = 1/3*x + 5/3\n"));
    CHECK_THAT(by_b, EndsWith("\nf = P_1*P_2^2 = (x + 2)*(x - 1)^2\n"));
}

TEST_CASE("an explanation is the same in every run, and its values are the library's") {
    const std::string f =
        GENERATE("expand((x-a)^2*((a-b)*x+1)^3)", "(x-sqrt(2))^3*(3*x+I)*x^5",
                 "(x^2+2*sin(a)*x+1-cos(a)^2)*(x-sqrt(1-b))", "(x^20+3*x+1)^2*(x-1)",
                 "(x-a^(2*b))^2*(x+1)", "(x-1/sqrt(a+1))^2*(x+1)");
    const std::string arguments = f + ", x, " + GENERATE("A", "B");
    const std::string text = explained(arguments);
    CAPTURE(text);
    for (int run = 0; run < 3; ++run)
        CHECK(explained(arguments) == text);
    CHECK(value_in(text, "\n  r'*g + r*h") == "1");
    const auto difference = [](const std::string& a, const std::string& b) {
        return run_shell({"-e", "sqfree_gs(x*(" + a + "-(" + b + ")), x)"}).out;
    };
    CHECK(difference(value_in(text, "\n  M_f"), "rootmult_poly(" + f + ", x)") == "0\n");
    CHECK(difference(value_in(text, "\nf = P"), f + "/lcoeff(expand(" + f + "), x)") == "0\n");
}

TEST_CASE("an explanation describes a large matrix, and refuses what it cannot show") {
    CHECK_THAT(explained("x^40-1, x, A"), ContainsSubstring("C_r is a 40 by 40 matrix"));
    CHECK_THAT(explained("(x+1)^50"),
               ContainsSubstring("= 1\n  and so on: P_k = 1 up to k = 49\n"));
    const auto [arguments, cause] =
        GENERATE(table<std::string, std::string>({{"1/x", "pass a polynomial"},
                                                  {"x*y", "name one"},
                                                  {"(x+1)^1000000", "over 200"},
                                                  {"x+1.0/3", "floating-point"},
                                                  {"x, x, C", "not a formula"}}));
    const outcome result = run_shell({}, "sqfree_explain(" + arguments + ");\n6*7;\n");
    CHECK_THAT(result.err, StartsWith("sqfree_explain(): ") && ContainsSubstring(cause));
    CHECK(result.out == "42\n");
}
