// A statement that fails prints no value and changes nothing.
#include "helpers/catch.h"
#include "shell_process.h"

#include <algorithm>
#include <string>

using namespace shell_test;
using Catch::Matchers::ContainsSubstring;
using Catch::Matchers::EndsWith;

TEST_CASE("a failed statement gives one error and leaves all as it was") {
    const std::string long_sum = repeated("1+2*3+", 3000);
    const std::string bad = GENERATE_COPY(
        as<std::string>(), "sqfree_gs(x,3)+1", "a = sqfree_gs(x,3)+1", "1/0+1", "1/0-(a=1)",
        "(a=1)+1/0", "(x=1)+1/0", "a = x = 1/0", "{a=1, x=a, unknown(x), a=2}", "#0R0+1",
        "{unassign('a'), 1/0}", "{Digits=40, 1/0}", "Digits = 40 6", "a = 5 6", "a = 5)", "a = 5]",
        "a = 5,6", "a = 5),(6", "a = (5", "a = (5]", "a = 5+", "a =", "a = 5 = 6", "a = 5\nx = 6",
        "{a=1, I=2}", "{a=1, time=2}", "a = 5 \\ +1", "a = 1/0 quit", "a = 1/0 // ; 8;\n# ; 9;\n+1",
        "a = \"text; 8; // more\"", "iprint(a=x)", "print(a=1) 2", "print_latex((a=1)/0)",
        "a = " + long_sum + "1/0+" + long_sum + "1", "a = " + long_sum + "1)");
    const std::string end = GENERATE("; ", ":", "\n;\n");
    CAPTURE(bad.substr(0, 60), end);
    const std::string script =
        "f = x^2: a = 7: 3: 2: 1: " + bad + end + "{%, %%, %%%, a, x, f, Digits};";
    for (const outcome& result : {run_shell({}, script), run_shell({"-e", script})}) {
        CHECK(result.out == "{1,2,3,7,x,x^2,17}\n");
        CHECK(std::count(result.err.begin(), result.err.end(), '\n') == 1);
        CHECK_THAT(result.err, !ContainsSubstring("_ginsh_sqfree"));
        CHECK(result.status == 1);
    }
}

TEST_CASE("a failure at the end of one source does not reach the next") {
    const scratch_folder folder;
    const std::string file = folder.write("script", "a = 1:\na = 1/0+\n2");
    CHECK(run_shell({file, "-e", "a = (2", "-e", "a"}).out == "1\n");
}

TEST_CASE("a syntax error in an assignment names the user's token") {
    for (const std::string token : {"6", ")", ",", "b", "="})
        CHECK_THAT(run_shell({"-e", "a = 5 " + token + " = 1"}).err,
                   EndsWith("at " + token + "\n"));
    CHECK_THAT(run_shell({"-e", "a = 5+;"}).err, EndsWith("at ;\n"));
}

TEST_CASE("the rest of a statement sees its assignments") {
    CHECK(output_of("a = 1: {a, a = a+1, a*10, b = c = a^3, 'a', a = 5}; {a, b, c};") ==
          "{1,2,20,8,a,5}\n{5,8,8}\n");
    CHECK(output_of("2*a = 3+4; a; b = a == 7; [[c = 2, c!]];") == "14\n7\n7==7\n[[2,2]]\n");
    CHECK(output_of("a = 1: {unassign('a'), a, b = a}; a; {a = 2, unassign('a')}: a;") ==
          "{a,a,a}\na\na\n");
    CHECK(output_of("{sin = 0, sin(sin), op = 2}; a = {}; a = {{1}};") == "{0,0,2}\n{}\n{{1}}\n");
    CHECK(output_of("Digits = 40: Digits;") == "40\n");
}

TEST_CASE("an assignment in time or print is made and leaves the history alone") {
    CHECK_THAT(output_of("1: time(a = (2)) print_latex(b = a+1); {%, a, b};"),
               EndsWith("s\n3\n{1,2,3}\n"));
}

TEST_CASE("a statement that needs no semicolon stands alone") {
    const std::string first = GENERATE("time(1/0)", "time((a=2) 3)", "?sin", "??", "real_symbols");
    CHECK_THAT(run_shell({}, "a = 1:\n" + first + "\nb = a+1; 1/0+5;").out, EndsWith("2\n"));
    shell_process shell({});
    shell.send("time(1)\n");
    CHECK_THAT(shell.read_until("\n"), EndsWith("s\n"));
}

TEST_CASE("an assignment that ginsh refuses prints no value") {
    // From 1.8.8 on, ginsh substitutes x into f, and fails.
    const outcome result = run_shell({"-e", "f = 1/x: 5: x = 0; {%, x};"});
    CHECK(result.out == (result.status == 0 ? "0\n{0,0}\n" : "{5,x}\n"));
}
