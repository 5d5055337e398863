#include "helpers/catch.h"
#include "shell_process.h"

#include <string>

using namespace shell_test;
using Catch::Matchers::ContainsSubstring;

TEST_CASE("each function has help whose example is true") {
    const std::string name =
        GENERATE("sqfree_gs", "sqfree_list", "sqfree_part", "is_sqfree", "rootmult_poly",
                 "sqfree_steps", "sqfree_compare", "sqfree_parfrac", "sqfree_root", "poly_gcd",
                 "poly_normal", "exact_decimals", "poly_factor", "poly_parfrac", "poly_roots",
                 "poly_factor_list", "poly_residues", "sqfree_hermite", "poly_resultant",
                 "poly_discriminant", "sqfree_explain", "root_of");
    const std::string help = run_shell({"-e", "?" + name}).out;
    CAPTURE(help);
    CHECK(help.rfind(name + "(", 0) == 0);
    CHECK_THAT(run_shell({"-e", "?sqfree"}).out, ContainsSubstring(name + "("));
    const bool takes_formula = run_shell({"-e", name + "(x, formula==A)"}).status == 0;
    CHECK((help.find("[, formula==A])") != std::string::npos) == takes_formula);
    CHECK_THAT(run_shell({"-e", "??"}).out, ContainsSubstring(name));
    const bool is_under_poly = run_shell({"-e", "?poly"}).out.find(name + "(") != std::string::npos;
    CHECK(is_under_poly == (name.rfind("poly_", 0) == 0));

    const std::string opening = "Example: ";
    const std::string middle = "; gives ";
    const std::string example = help.substr(help.find(opening) + opening.size());
    const std::string call = example.substr(0, example.find(middle));
    const std::string value = example.substr(call.size() + middle.size());
    CHECK_THAT("\n" + run_shell({"-e", call}).out, Catch::Matchers::EndsWith("\n" + value));
}

TEST_CASE("help appears in order and leaves ginsh's own help and the last result alone") {
    const std::string help = run_shell({"-e", "?is_sqfree"}).out;
    const outcome result = run_shell({}, "41;\n ? is_sqfree( ; // why\n%+1;\n?gcd\n??\n");
    CHECK(result.out.rfind("41\n" + help + "42\ngcd(", 0) == 0);
    CHECK_THAT(result.out, ContainsSubstring("Available help topics"));
    CHECK(result.status == 0);
}
