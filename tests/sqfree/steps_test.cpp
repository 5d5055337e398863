// The paper's intermediate values, and the two formulas against each other.
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

/// a(C_r) v, by Horner's scheme on the vector.
matrix applied(const ex& a, const ex& x, const matrix& C_r, const matrix& v) {
    matrix result(v.rows(), 1);
    for (int i = a.degree(x); i >= 0; --i)
        result = C_r.mul(result).add(v.mul_scalar(a.coeff(x, i)));
    return result;
}

matrix column_of(const ex& a, const ex& x, unsigned rows) {
    matrix result(rows, 1);
    for (unsigned i = 0; i < rows; ++i)
        result(i, 0) = a.coeff(x, static_cast<int>(i));
    return result;
}

void check_identities(const ex& f, const ex& radical, formula method) {
    CAPTURE(f);
    const ex x = parse("x");
    const symbol& variable = ex_to<symbol>(x);
    const auto [r, P, g, h, C_r, M_f] = sqfree_steps(f, x, method);
    const ex r_prime = r.diff(variable);
    const int s = radical.degree(x);

    check_value(r, radical / radical.lcoeff(x));
    check_value(P / r, f.diff(variable) / f);
    check_value(r_prime * g + r * h, 1);
    CHECK(g.degree(x) < s);
    CHECK(M_f.degree(x) < s);
    check_value(M_f, rootmult_poly(f, x, method));

    // Multiplying by C_r is multiplying by x modulo r. Adding x gives zeros a scale to agree to.
    const auto rows = static_cast<unsigned>(s);
    REQUIRE(C_r.rows() == rows);
    check_value(C_r.charpoly(x) * pow(-1, s), r);
    const matrix P_g = applied(P, x, C_r, column_of(g, x, rows));
    const matrix M_f_r_prime = applied(r_prime, x, C_r, column_of(M_f, x, rows));
    for (unsigned i = 0; i < rows; ++i) {
        check_value(P_g(i, 0) + x, M_f.coeff(x, static_cast<int>(i)) + x);
        check_value(M_f_r_prime(i, 0) + x, P.coeff(x, static_cast<int>(i)) + x);
    }
}

} // namespace

TEST_CASE("the steps for 5*(x^3-3*x+2) have the known values") {
    for (const formula method : both_formulas) {
        const sqfree_step_values steps = sqfree_steps(parse("5*x^3-15*x+10"), method);
        check_value(steps.r, parse("x^2+x-2"));
        check_value(steps.P, parse("3*x+3"));
        check_value(steps.g, parse("(2*x+1)/9"));
        check_value(steps.h, parse("-4/9"));
        CHECK(ex(steps.C_r).is_equal(matrix{{0, 2}, {1, -1}}));
        check_value(steps.M_f, parse("x/3+5/3"));
    }
}

TEST_CASE("the paper's identities hold over Q") {
    Draw draw(1);
    const ex x = parse("x");
    for (int trial = 0; trial < 20; ++trial) {
        ex f = numeric(3, 7);
        ex radical = 1;
        for (int count = draw.between(1, 3); count > 0; --count) {
            const ex base = draw_polynomial(draw, {x}, draw.between(1, 3), 3, 20);
            radical *= base;
            f *= pow(base, draw.between(1, 5));
        }
        for (const formula method : both_formulas)
            check_identities(f.expand(), radical.expand(), method);
    }
}

TEST_CASE("the paper's identities hold with radicals, parameters and poles") {
    const std::pair<const char*, const char*> cases[] = {
        {"(2*x+I)^3*(x^2-sqrt(2))", "(2*x+I)*(x^2-sqrt(2))"},
        {"((1+2^(1/3))*x+1)^2*x", "((1+2^(1/3))*x+1)*x"},
        {"(a*x+b)^2*(x^2+a)*(b+1)", "(a*x+b)*(x^2+a)"},
        {"(x^4+a)^2*x", "(x^4+a)*x"},
        {"(x^5+a*x^2+1)*(a*x-1)^3", "(x^5+a*x^2+1)*(a*x-1)"},
        {"(x+Pi*I)^2*(x-exp(y))", "(x+Pi*I)*(x-exp(y))"},
        {"(x+1)^3/(x^2+a)^2", "(x+1)*(x^2+a)"},
        {"(x+1)/(x-1)", "x^2-1"}};
    for (const auto& [f, radical] : cases)
        for (const formula method : both_formulas)
            check_identities(expanded(f), expanded(radical), method);
}

TEST_CASE("M_f is expanded in x over the field of the parameters") {
    for (const formula method : both_formulas)
        CHECK(rootmult_poly(parse("x^2*(x-a)"), parse("x"), method).is_equal(parse("2-x/a")));
}

TEST_CASE("formula A equals formula B at degree 200") {
    Draw draw(2);
    const ex x = parse("x");
    ex f = 1;
    for (int k = 1; k <= 4; ++k)
        f = expand(f * expand(pow(draw_polynomial(draw, {x}, 20, 60, 8), k)));
    const ex M_f = rootmult_poly(f, formula::B);
    CHECK(M_f.degree(x) == 79);
    CHECK(rootmult_poly(f, formula::A).is_equal(M_f));
    CHECK(sqfree_gs(f, formula::A).is_equal(sqfree_gs(f, formula::B)));
}
