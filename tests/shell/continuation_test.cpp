// Lines that a backslash continues.
#include "helpers/catch.h"
#include "shell_process.h"

#include <string>

using namespace shell_test;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("a backslash joins lines, also inside a number or a name") {
    CHECK(output_of("12\\\n34\\\n      56+si\\\nn(0)+\\\n1") == "123457\n");
    CHECK(output_of("1\\\n0\\\n!/9!") == "10\n");
    CHECK(output_of("12\\\u00A0\n\u00A0\u200B34") == "1234\n");
    CHECK(output_of("1+ // no continuation\\\n2") == "3\n");
}

TEST_CASE("a continued line is never a command") {
    const outcome result = run_shell({}, "(1+2)\\\n!*2\n+5;\n");
    CHECK(result.out == "17\n");
    CHECK(result.err.empty());
}

TEST_CASE("an error in a continued line names its own line") {
    CHECK_THAT(run_shell({"-e", "1+*2\\\n3+4\\\n5;"}).err, ContainsSubstring("line 1"));
    CHECK_THAT(run_shell({"-e", "1+2\\\n3+*4+\\\n5;"}).err, ContainsSubstring("line 2"));
    CHECK_THAT(run_shell({"-e", "1+2\\\n3+\\\nα+\\\n5;"}).err, ContainsSubstring("line 3: ginsh"));
}

TEST_CASE("the place of a break does not matter") {
    // The float comes last, and must still keep the long sum before it flat.
    const std::string rounded = repeated("a+", 70);
    const std::string deep = repeated("(", 20) + "3!" + repeated("+1)", 20);
    const std::string statement = GENERATE_COPY(
        as<std::string>(), "(1+2)!*2+5;", "3 !=2;", "3! == 6;", "2**3*2**2;", "8/2 // a remark",
        "{1.5e-1<=x,y==2,z>=1E+2};", "1+#x1F+#b11+#3R12;", "2:3:%+%%;",
        "subs(sin(7), sin($1)==$1);", "12×3 − 4÷2;", "2\n !*2;", "?sqfree_part",
        "is_sqfree(x^2); is_sqfree(x);", deep + ";", "a=evalf(1/3):10^19+\n" + rounded + "0.5;");
    CAPTURE(statement);
    const outcome unbroken = run_shell({}, statement + "\n;");
    REQUIRE(unbroken.status == 0);
    REQUIRE_FALSE(unbroken.out.empty());

    std::string script;
    std::string expected;
    const auto add_case = [&](const std::string& text) {
        script += text + "\n;\n";
        expected += unbroken.out;
    };
    // A backslash inside a comment is part of it.
    const std::size_t comment = statement.find("//");
    const std::size_t end = comment == std::string::npos ? statement.size() : comment + 1;
    std::string everywhere;
    for (std::size_t at = 0; at <= end; ++at) {
        add_case(statement.substr(0, at) + "\\\n" + statement.substr(at));
        everywhere += "\\\n" + statement.substr(at, at < end ? 1 : std::string::npos);
    }
    add_case(everywhere);
    const outcome broken = run_shell({}, script);
    CHECK(broken.out == expected);
    CHECK(broken.err.empty());
}
