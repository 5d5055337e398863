#include "expr/precision.h"
#include "helpers/cases.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"
#include <optional>

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

/// The float's own value.
ex exactly(const ex& z) {
    if (!is_a<numeric>(z))
        return z;
    const cln::cl_N value = ex_to<numeric>(z).to_cl_N();
    return numeric(
        cln::complex(cln::rational(cln::realpart(value)), cln::rational(cln::imagpart(value))));
}

numeric value_at(const ex& f, const ex& z) {
    const expr::Precision precision(3000);
    return ex_to<numeric>(f.subs(parse("x") == exactly(z).evalf()).evalf());
}

/// For a square-free f: Newton's step is below the promised error at each root, and the roots come
/// in order and add up. Returns how many are real.
std::size_t check_simple_roots(const ex& f) {
    const ex x = parse("x");
    CAPTURE(f);
    const long digits = Digits;
    const std::vector<poly_root> roots = poly_roots(f);
    CHECK(long{Digits} == digits);
    REQUIRE(roots.size() == static_cast<std::size_t>(f.degree(x)));
    const numeric error = pow(numeric(10), numeric(-digits));
    std::size_t real = 0;
    numeric sum = value_at(f.coeff(x, f.degree(x) - 1) / f.lcoeff(x), 0);
    numeric sizes = 0;
    std::optional<numeric> last;
    for (const poly_root& root : roots) {
        const numeric z = value_at(x, root.value);
        CAPTURE(root.value);
        CHECK(abs(value_at(f, z)) <=
              abs(value_at(f.diff(GiNaC::ex_to<GiNaC::symbol>(x)), z) * z) * error);
        CHECK((!last || last->real() <= z.real() + abs(z) * error));
        real += z.is_real();
        sum += z;
        sizes += abs(z);
        last = z;
    }
    CHECK(abs(sum) <= sizes * error);
    return real;
}

} // namespace

TEST_CASE("the roots of linear and quadratic factors are exact") {
    const auto [f, expected] = GENERATE(table<const char*, const char*>(
        {{"(x-1)^3*(x^2-2)^2", "{{-sqrt(2),2},{1,3},{sqrt(2),2}}"},
         {"(x^2+x+1)/x^4", "{{-1/2-I*sqrt(3)/2,1},{-1/2+I*sqrt(3)/2,1},{0,-4}}"},
         {"(x^2-2*x+2)*(x-1)*(x^2-2*x+5)", "{{1-2*I,1},{1-I,1},{1,1},{1+I,1},{1+2*I,1}}"},
         {"(x-Pi)^2*(3*x-1)", "{{1/3,1},{Pi,2}}"},
         {"7", "{}"}}));
    CHECK(parse("poly_roots(" + std::string(f) + ")").is_equal(parse(expected)));
}

TEST_CASE("exact roots may have parameters") {
    exset found;
    for (const auto& [value, k] : poly_roots(expanded("x*(x^2+2*a*x+b)^2"), parse("x")))
        found.insert(value + parse("k") * k);
    for (const char* root : {"k", "-a+sqrt(a^2-b)+2*k", "-a-sqrt(a^2-b)+2*k"})
        CHECK(found.erase(parse(root)) == 1);
    CHECK(found.empty());
}

TEST_CASE("hard polynomials get their digits and their real roots") {
    const ex x = parse("x");
    CHECK(check_simple_roots(parse("x^5-x-1")) == 1);
    CHECK(check_simple_roots(parse("x^4+3*x^2+1")) == 0);
    CHECK(check_simple_roots(parse("x^5-10^6000*x^2+10^(-7000)")) == 3);
    CHECK(check_simple_roots(parse("x^5-I*x+sqrt(2)")) == 0);
    CHECK(check_simple_roots(parse("x^5-2^(1/3)*x+1/5")) == 3);
    CHECK(check_simple_roots(parse("x^3-Pi*x+log(2)")) == 3);
    ex wilkinson = 1;
    ex chebyshev[] = {1, x};
    for (int i = 1; i <= 40; ++i) {
        wilkinson *= x - i;
        chebyshev[(i + 1) % 2] = expand(2 * x * chebyshev[i % 2] - chebyshev[(i + 1) % 2]);
    }
    CHECK(check_simple_roots(wilkinson.expand() + 1) == 40);
    CHECK(check_simple_roots(chebyshev[0]) == 40);
    const expr::Precision precision(GENERATE(30, 1000));
    CHECK(check_simple_roots(expanded("x^20-2*(100*x-1)^2")) == 4);
    CHECK(check_simple_roots(expanded("x^20+2*(100*x-1)^2")) == 0);
}

TEST_CASE("a cluster is parted however tight it is") {
    const expr::Precision precision(300);
    CHECK(check_simple_roots(expanded("(x-1)^12-2/10^1200")) == 2);
    CHECK(check_simple_roots(expanded("(x^2+1)^3-2/10^600")) == 0);
}

TEST_CASE("corrections may fall below the range of doubles") {
    const expr::Precision precision(GENERATE(150, 320));
    ex wilkinson = 1;
    for (int i = 1; i <= 21; ++i)
        wilkinson *= parse("x") - i;
    CHECK(check_simple_roots(wilkinson.expand() + 1) == 21);
}

TEST_CASE("a constant gets the precision that its argument needs") {
    for (const std::string constant : {"cos(10^100)", "cos(3^300)", "sin(Pi+1/10^100)"})
        CHECK(check_simple_roots(parse("x^3-" + constant)) == 1);
    CHECK(poly_roots(parse("(x-cos(10^100))*(x+9/10)*(x+19/20)"), parse("x"))[1].value.is_equal(
        parse("cos(10^100)")));
}

TEST_CASE("M_f is the multiplicity at each root") {
    const ex x = parse("x");
    const expr::Precision precision(120);
    for_each_case(40, [&](Draw& draw) {
        ex f = 1;
        for (int count = draw.between(1, 3); count > 0; --count)
            f *= pow(draw_polynomial(draw, {x}, draw.between(1, 5), 4, 4),
                     draw.among<int>({1, 2, 3, -1, -2}));
        CAPTURE(f);
        const ex M_f = rootmult_poly(f, x);
        numeric count = 0;
        for (const auto& [value, k] : poly_roots(f, x)) {
            REQUIRE(abs(value_at(M_f, value) - k) < pow(numeric(10), numeric(-60)));
            count += k;
        }
        REQUIRE(count == f.numer().expand().degree(x) - f.denom().expand().degree(x));
    });
}

TEST_CASE("poly_roots refuses what has no list of roots") {
    check_refusal<std::invalid_argument>("poly_roots((x-1)*(x^3+a*x+1),x)",
                                         {"x^3", "degree 3", "parameter a"});
    check_refusal<std::invalid_argument>("poly_roots(0)", {"zero"});
    check_refusal<std::invalid_argument>("poly_roots(x^3-x+log(sqrt(2))-log(2)/2,x)", {"seems"});
    check_refusal<std::invalid_argument>("poly_roots(x+y)", {"several variables"});
    check_refusal<std::invalid_argument>("poly_roots(exp(2*x)-4)", {"exp(2*x)", "second argument"});
}

TEST_CASE("a constant too large for a float has exact roots only") {
    const std::string huge = "sinh(sinh(sinh(25)))";
    CHECK(poly_roots(parse("(x-1)*(x-" + huge + ")"), parse("x")).size() == 2);
    check_refusal<std::invalid_argument>("poly_roots(x^3-x-atan(" + huge + "),x)", {"numerical"});
    CHECK(poly_normal(parse("1/(1+sqrt(1+exp(exp(2^55))))")).has(parse("exp(exp(2^55))")));
}

TEST_CASE("a function of a tiny constant has exact roots only") {
    for (const std::string tiny : {"exp(-10^12)", "exp(-2^64)", "1+I*exp(-10^12)"}) {
        CHECK(poly_roots(parse("(x-1)*(x-sin(" + tiny + "))"), parse("x")).size() == 2);
        check_refusal<std::invalid_argument>("poly_roots(x^3-x-sin(" + tiny + "),x)",
                                             {"numerical"});
    }
}
