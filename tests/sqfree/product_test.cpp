// Products and powers that could never be expanded: an answer at all shows that they were not.
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("huge powers are decomposed through their bases") {
    check_list(parse("(x^2-1)^1000000*(x+1)^5"), "{1,{{x-1,1000000},{x+1,1000005}}}");
    check_list(parse("(x^2+2*x+1)^20000000000"), "{1,{{x+1,40000000000}}}");
    check_list(parse("(x^2+2*x+1)^(10^30)*x^(2^64)"), "{1,{{x,2^64},{x+1,2*10^30}}}");
    check_list(parse("(x^2+y^2)^200000*(x^7+1)"), "{1,{{x^7+1,1},{x^2+y^2,200000}}}");
    check_list(parse("(1-x^2)^1000000001/(x+1)^1000000003"), "{-1,{{x+1,-2},{x-1,1000000001}}}");
    check_list(parse("(x^2+1)^(10^12)*(x+I)"), "{1,{{x-I,10^12},{x+I,10^12+1}}}");
    check_list(parse("(a+1)^(10^12)*(x^2+2*x+1)"), "{(a+1)^(10^12),{{x+1,2}}}", "x");

    const ex f = parse("(x^2-1)^1000000*(x+1)^5");
    check_value(sqfree_part(f), parse("x^2-1"));
    CHECK_FALSE(is_sqfree(f));
    for (const formula method : both_formulas)
        check_value(rootmult_poly(f, method), parse("2000005/2-5/2*x"));
    CHECK(sqfree_gs(parse("(x^2+2*x+1)^20000000000")).is_equal(parse("(x+1)^40000000000")));
}

TEST_CASE("a monomial factor and a common stride are taken out of a sum") {
    check_list(parse("x^2000000000-2*x^1000000000+1"), "{1,{{x^1000000000-1,2}}}");
    check_list(expanded("x^1000000000000*(x^3-3*x+2)"), "{1,{{x+2,1},{x-1,2},{x,10^12}}}");
    check_list(expanded("y^7*(x^(10^9)+y^(10^8))^3"), "{1,{{x^(10^9)+y^(10^8),3},{y,7}}}");
    check_list(parse("(x^(10^9)-1)^2*(x-1)*(x+2)/(x-1)"), "{1,{{x+2,1},{x^(10^9)-1,2}}}");
}

TEST_CASE("a power that all addends share stays unexpanded") {
    check_list(parse("x*(x+1)^(10^9)+(x+1)^(10^9)"), "{1,{{x+1,10^9+1}}}");
    check_list(parse("(x+y)^(10^9+2)-(x+y)^(10^9)"), "{1,{{(x+y)^2-1,1},{x+y,10^9}}}");
}

TEST_CASE("overlapping factors are made coprime, and equal multiplicities end in one entry") {
    check_list(parse("(x^2-1)*(x^2+3*x+2)*(x^2+x-2)"), "{1,{{(x^2-1)*(x+2),2}}}");
    check_list(parse("(x^2-y^2)^2*(x^3-y^3)*(x+y)*(x*y+x)"),
               "{1,{{(x^2+x*y+y^2)*x*(y+1),1},{x^2-y^2,3}}}");
    check_list(parse("(x^6-1)*(x^4-1)/(x^2-1)^2"), "{1,{{(x^4+x^2+1)*(x^2+1),1}}}");
    check_list(parse("(x^2-a^2)*(a*x+a^2+x+a)"), "{a+1,{{x-a,1},{x+a,2}}}", "x");

    // x - i divides 21 - i of the factors.
    const ex x = parse("x");
    ex f = 1;
    ex falling = 1;
    lst expected;
    for (int i = 1; i <= 20; ++i) {
        falling = expand(falling * (x - i));
        f *= falling;
        expected.prepend(lst{x - i, 21 - i});
    }
    check_list(f, x, lst{1, expected}, formula::B);
}

TEST_CASE("a sub-expression that is shared at every level is read once") {
    // As a tree this has 2^40 leaves.
    const ex x = parse("x");
    const ex y = parse("y");
    ex f = x + y;
    for (int level = 0; level < 40; ++level)
        f = f * x + f * y;
    CHECK(sqfree_gs(f).is_equal(pow(x + y, 41)));
}

TEST_CASE("factors too long to expand are found in pieces") {
    const auto geometric = [](const char* variable, int n) {
        GiNaC::exvector powers;
        for (int i = 0; i < n; ++i)
            powers.push_back(GiNaC::pow(parse(variable), i));
        return ex(GiNaC::add(powers));
    };
    const auto check_pieces = [](const char* f, int k, const ex& long_part,
                                 const char* short_part) {
        CAPTURE(f);
        const ginac_sqfree::sqfree_decomposition found = ginac_sqfree::sqfree_list(expanded(f));
        REQUIRE(found.factors.size() == 2);
        CHECK(found.unit.is_equal(1));
        CHECK(found.factors[0].multiplicity.is_equal(k));
        CHECK(found.factors[0].base.is_equal(long_part));
        CHECK(found.factors[1].multiplicity.is_equal(k + 1));
        check_value(found.factors[1].base, parse(short_part));
    };
    const ex three = geometric("x", 300) * geometric("y", 300) * geometric("z", 300);
    const char* const linear = "(x-1)*(y-1)*(z-1)";
    check_pieces("(x^300-1)*(y^300-1)*(z^300-1)*(x-1)*(y-1)*(z-1)", 1, three, linear);
    check_pieces("((x^300-1)*(y^300-1)*(z^300-1))^2*(x-1)*(y-1)*(z-1)", 2, three, linear);
}

TEST_CASE("both formulas give the same pieces") {
    const ex f =
        expanded("(x^40-1)*(y^40-1)*(z^40-1)*(w^40-1)*(v^40-1)*(x-1)*(y-1)*(z-1)*(w-1)*(v-1)");
    const ex by_a = as_list(ginac_sqfree::sqfree_list(f, formula::A));
    CHECK(GiNaC::is_a<GiNaC::mul>(by_a.op(1).op(0).op(0)));
    CHECK(by_a.is_equal(as_list(ginac_sqfree::sqfree_list(f, formula::B))));
}

TEST_CASE("a long factor within the limit is expanded, and normalised as a whole") {
    const ex f = expanded("(x^120-1)*(y^120-1)*(x-1)*(y-1)*(2*x+sqrt(2))*(2*y+sqrt(2))*(z+1)");
    const ginac_sqfree::sqfree_decomposition found = ginac_sqfree::sqfree_list(f);
    CHECK(GiNaC::is_a<GiNaC::add>(found.factors.at(0).base));
    CHECK(found.unit.is_equal(2));
}
