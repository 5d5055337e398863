// The calls that people type first.
#include "helpers/expect.h"

#include <sstream>

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

void check_result(const std::string& call, const std::string& expected) {
    CAPTURE(call, parse(call));
    CHECK(parse(call).is_equal(parse(expected)));
}

} // namespace

TEST_CASE("typed decimals keep their multiplicities") {
    const ex x = parse("x");
    for (int tenths = 1; tenths < 100; ++tenths) {
        const std::string a = std::to_string(tenths / 10) + "." + std::to_string(tenths % 10);
        const std::string roots = "{{-" + std::to_string(tenths) + "/10,2}}";
        check_result("poly_roots(x^2+2*" + a + "*x+" + a + "^2)", roots);
        check_result("poly_roots(exact_decimals(x^2+2*" + a + "*x+" + a + "^2))", roots);
        const double d = tenths / 10.0;
        CHECK_FALSE(is_sqfree(x * x + 2 * d * x + d * d));
    }
    check_result("is_sqfree((x-1.000000000001)*(x-1))", "1");
    check_result("sqfree_gs(0.5)", "1/2");
    for (const char* rounded : {"1.0000000000001", "1.000000000000001", "sqrt(2.0)", "0.1+I/3.0"})
        check_refusal<std::invalid_argument>("is_sqfree(x-(" + std::string(rounded) + "))",
                                             {"rounded"});
    CHECK(sqfree_gs(x - 1.000000001).is_equal(parse("x-1-1/10^9")));
    CHECK_THROWS_AS(sqfree_gs(x - 1.0000000001), std::invalid_argument);
}

TEST_CASE("a second argument A or B that f lacks is the formula") {
    check_result("rootmult_poly(x^3-3*x+2,A)", "5/3+x/3");
    check_result("sqfree_gs(x^3-3*x+2,B)", "(x+2)*(x-1)^2");
    check_result("sqfree_list(x^2,{A})", "{x^2,{}}");
    check_result("sqfree_list(x^2*A^3,A)", "{x^2,{{A,3}}}");
    check_refusal<std::length_error>("sqfree_gs(x^2001+x+1,A)", {"companion matrix"});
    check_refusal<std::invalid_argument>("is_sqfree(x^2,A)", {"takes no formula", "braces"});
}

TEST_CASE("expanded input gives polynomials that coeff can read") {
    check_result("sqfree_part(x^4+3*x^3+2*x^2)", "x^3+3*x^2+2*x");
    check_result("sqfree_list(x^3+x^2*y+x^2+x*y)", "{1,{{x^3+x^2*y+x^2+x*y,1}}}");
    check_result("poly_gcd(2*x^3-2*x,4*x^2+4*x)", "2*x^2+2*x");
    check_result("poly_discriminant(x^3+a*x^2+b*x,x)", "a^2*b^2-4*b^3");
    check_result("poly_discriminant(x^3+x^2/a+b*x,x)", "b^2/a^2-4*b^3");
    check_result("poly_resultant(x^2-a,x^2-b,x)", "a^2-2*a*b+b^2");
    check_result("poly_resultant(x^20000-a,x^20000-b,x)", "(a-b)^20000");
    ex rest;
    poly_gcd(parse("x^3-x"), parse("x+1"), &rest);
    CHECK(rest.is_equal(parse("x^2-x")));
}

TEST_CASE("roots and discriminants take an equation") {
    const ex x = parse("x");
    CHECK(poly_roots(x * x == 0.25)[0].value.is_equal(numeric(-1, 2)));
    CHECK(poly_discriminant(x * x == x + 1).is_equal(5));
    CHECK_THROWS_AS(poly_roots(x * x < 1), std::invalid_argument);
    CHECK_THROWS_AS(sqfree_part(x * x == 1), std::invalid_argument);
    check_refusal<std::invalid_argument>("poly_roots(x^5+a*x+1,x)", {"poly_factor_list"});
}

TEST_CASE("an exact root has no power of a negative number, which C cannot take") {
    for (const char* f : {"x^3-2", "x^5+2", "x^8+3", "x^2+Pi-1", "x^6+x^3-1", "x-(-1)^(1/3)",
                          "x^2-sqrt(1-sqrt(2))", "x^7-1009"}) {
        const std::vector<poly_root> roots = poly_roots(parse(f));
        ex product = 1;
        for (const poly_root& root : roots) {
            CAPTURE(f, root.value);
            product *= parse("x") - root.value;
            for (auto part = root.value.preorder_begin(); part != root.value.preorder_end(); ++part)
                if (is_a<power>(*part) && !part->op(1).info(info_flags::integer))
                    CHECK_FALSE(part->op(0).evalf().info(info_flags::negative));
        }
        check_value(product, parse(f));
    }
}

TEST_CASE("exact roots can be printed at a low precision") {
    const Precision precision(5);
    std::ostringstream text;
    CHECK_NOTHROW(text << parse("poly_roots(1009*x^16-1)"));
    CHECK_THAT(text.str(), Catch::Matchers::ContainsSubstring("1009^(15/16)"));
}

TEST_CASE("a power does not become the variable of a resultant unless it is named") {
    check_refusal<std::invalid_argument>("poly_resultant(x^n+2,x^n)", {"polynomial in x^n"});
    check_refusal<std::invalid_argument>("poly_discriminant(x^n-1)", {"polynomial in x^n"});
    check_result("poly_resultant(x^n+2,x^n,x^n)", "-2");
}
