// Input that is nested more deeply than ginsh's parser can hold.
#include "input/nesting.h"

#include "helpers/catch.h"
#include "shell_process.h"
#include "token_text.h"

#include <cstddef>
#include <string>

using namespace ginsh_sqfree;
using namespace shell_test;
using Catch::Matchers::ContainsSubstring;

namespace {

std::string nested(const std::string& open, const std::string& core, const std::string& close,
                   std::size_t depth) {
    return repeated(open, depth) + core + repeated(close, depth);
}

} // namespace

TEST_CASE("a typed Horner form 5,000 deep is decomposed") {
    // 1 + x + ... + x^5000 has 5000 simple roots, and x - 1 times it has one more.
    const std::string horner =
        GENERATE(nested("(", "1", ")*x+1", 5000), nested("1+x*(", "1", ")", 5000));
    CHECK(piped_output_of("sqfree_part((" + horner + ")^2*(x-1)): expand(%) - (x^5001-1);") ==
          "0\n");
}

TEST_CASE("deep input keeps its value at every depth") {
    for (const std::size_t depth : {9, 10, 11, 17, 18, 19, 20, 26, 27, 28, 300}) {
        CAPTURE(depth);
        const std::string n = std::to_string(depth) + "\n";
        CHECK(piped_output_of(nested("(", "0", "+1)", depth) + ";" +
                              nested("2+1*-binomial(1-(", "0", "),1)", depth) + ";" +
                              nested("op({x,1+", "0", ",y},1)", depth) + ";" +
                              nested("determinant([[1,-1],[1,", "0", "]])", depth) + ";" +
                              nested("(1+ // (((\n# )\n\\\n", "0", "\n)", depth) + ";") ==
              n + n + n + n + n);
    }
}

TEST_CASE("steps leave the history and the order of assignments alone") {
    CHECK(piped_output_of("5: 7: " + nested("(", "%", "+1)", 100) + "; %%;") == "107\n7\n");
    CHECK(piped_output_of(nested("(", "(a=3)+" + nested("(", "a", ")", 20), ")", 12) + ";") ==
          "6\n");
    const std::string list = "{unassign('a')," + nested("(", "a", ")", 12) + "}";
    CHECK(piped_output_of("a=5: op(" + nested("(", list, ")", 12) + ",1);") == "a\n");
}

TEST_CASE("asking for a step that was not kept is an error") {
    const std::string step = step_function;
    const outcome result = run_shell({"-e", nested("(", "1", ")", 30) + ";" + step + "(0); 2"});
    CHECK(result.out == "1\n2\n");
    CHECK_THAT(result.err, ContainsSubstring("no such step"));
}

TEST_CASE("shallow input reaches ginsh unchanged") {
    const std::string statement = nested("f(1,", "{}", ",[[2]])", 15) + ";";
    CHECK(text_of(flatten_nesting(tokens_of(statement))) == statement);
}

TEST_CASE("requests for help open no bracket") {
    CHECK_THAT(piped_output_of(nested("?is_sqfree(\n", "6*7;", "", 12)),
               Catch::Matchers::EndsWith("\n42\n"));
}

TEST_CASE("deep input that is wrong fails its own statement alone") {
    const std::string too_deep = nested("(", "1", ")", most_depth + 1);
    CHECK_THAT(run_shell({}, too_deep + ";").err, ContainsSubstring("past the limit of 10000"));
    for (const std::string& wrong :
         {too_deep, nested("(", "1", "", 500), nested("(", "1", "))", 500),
          nested("(", "", ")", 10), nested("(", "1/0", "+1)", 500), nested("(", "1 1", ")", 500)}) {
        const outcome result = run_shell({}, "a=1;a=" + wrong + ";a+1;\n");
        CHECK(result.out == "1\n2\n");
        CHECK(result.status == 1);
    }
}

TEST_CASE("a syntax error in deep input names its own line") {
    CHECK_THAT(run_shell({}, nested("(", "\n1+*2\n", ")", 50) + ";").err,
               ContainsSubstring("line 2: syntax error") && ContainsSubstring("at *"));
}

TEST_CASE("a chain of operators that is too long for ginsh's parser is explained") {
    const outcome result = run_shell({"-e", nested("x^", "1", "", 500)});
    CHECK_THAT(result.err, ContainsSubstring("nested too deeply"));
    CHECK(result.status == 1);
}
