// Roots of quotients, which GiNaC's own expand and pow take to another branch.
#include "helpers/cases.h"
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("an exponent is expanded on its own branch") {
    check_refusal<std::invalid_argument>("sqfree_gs(exp(sqrt(Pi/y))-exp(sqrt(Pi)/sqrt(y)))",
                                         {"may be related"});
    const ex f = parse("x*(sin(sqrt(Pi/y))-sin(sqrt(Pi)/sqrt(y)))+1");
    check_value(poly_normal(f * f), f * f);
    CHECK_THROWS_AS(sqfree_gs(f * f, parse("x")), std::invalid_argument); // It is 1 for y > 0.
}

TEST_CASE("results keep the branch of a root of a quotient", "[soak]") {
    const std::vector<std::string> roots{
        "sqrt(Pi/y)",       "1/sqrt(Pi/y)",         "(1/y)^(-1/2)",      "(1/y)^(-2/3)",
        "(1/(y-3))^(-1/2)", "(1/(3-y))^(-1/2)",     "(1/(Pi-4))^(-1/2)", "(1/(1-sqrt(2)))^(-1/2)",
        "exp(sqrt(Pi/y))",  "exp(2*(y+sqrt(Pi/y)))"};
    const ex x = parse("x");
    for_each_case(40, [&](Draw& draw) {
        const ex root = parse(draw.among(roots));
        const int shift = draw.between(0, 1);
        const ex zero = shift + root * draw.between(1, 3);
        const ex f = draw.one_in(2) ? pow(x, 2) * (x - zero) : pow(x, 3) - pow(x, 2) * zero;
        CAPTURE(f);
        check_value(sqfree_gs(f, x), f);
        check_value(sqfree_parfrac(1 / f, x) * f, 1);
        check_value(poly_normal(1 / f + 1) * f, f + 1);
        const ex M_f = rootmult_poly(f, x);
        check_value(M_f.coeff(x, 0), 2);
        check_value(M_f.coeff(x, 1) * zero, -1);
    });
}

TEST_CASE("both formulas give M_f in the same terms beside a root") {
    const ex x = parse("x");
    for (const char* f : {"(x-sqrt(a+1))*(x-1)^2", "(x^2-sqrt(a+1)*x+b)*(x-sqrt(a+b))^2"})
        CHECK(rootmult_poly(parse(f), x, formula::A)
                  .is_equal(rootmult_poly(parse(f), x, formula::B)));
}
