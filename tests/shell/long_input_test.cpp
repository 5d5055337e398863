// Long sums and products.
#include "helpers/catch.h"
#include "input/grouping.h"
#include "shell_process.h"
#include "token_text.h"

#include <string>

using namespace shell_test;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("only long chains of exact operands are grouped") {
    const auto grouped = [](const std::string& text) {
        return text_of(ginsh_sqfree::group_operands(tokens_of(text)));
    };
    for (const std::string& text :
         {repeated("a*b-", 60) + "c;", repeated("0.5*a+", 200) + "1;",
          repeated("a+", 200) + "1e-3;", repeated("evalf(Pi)+", 200) + "1;"})
        CHECK(grouped(text) == text);
    CHECK(grouped(repeated("e1-", 65) + "b;") == repeated("e1-", 63) + "e1+(0+(0-e1-b));");
    CHECK_THAT(grouped("subs(" + repeated("a+", 200) + "1,a==0.5);"), ContainsSubstring("+(0+"));
    CHECK_THAT(grouped(repeated("a/", 5000) + "b;"), ContainsSubstring(")*(1*(1/a"));
}

TEST_CASE("grouping keeps values, relations and assignments") {
    const std::string hundred = repeated("1+", 99) + "1";
    CHECK(output_of(repeated("3-2*-1-x^-1*x+", 3000) + "0") == "12000\n");
    CHECK(output_of(repeated("2/3*3!/4*", 3000) + "5-1") == "4\n");
    CHECK(output_of("{" + hundred + "==" + hundred + "," + hundred + "<=3," + hundred + "!=2}") ==
          "{100==100,100<=3,100!=2}\n");
    CHECK(output_of(hundred + "+a=" + hundred + ";a") == "200\n100\n");
    CHECK(output_of(hundred + "\n// a comment\n-" + hundred) == "198\n");
}

TEST_CASE("grouping keeps the order of a product of matrices") {
    const std::string shears = "A=[[1,1],[0,1]]: B=[[1,0],[1,1]]: ";
    CHECK(output_of(shears + "evalm(" + repeated("A*A*B*", 50) + "B-evalm(A*A*B)^50*B)") ==
          "[[0,0],[0,0]]\n");
}

TEST_CASE("a syntax error in a long sum keeps its line and its token") {
    const std::string line = repeated("x+", 100) + "\n";
    CHECK_THAT(run_shell({"-e", line + line + "*" + line + "1;"}).err,
               ContainsSubstring("line 3") && ContainsSubstring("at *"));
}
