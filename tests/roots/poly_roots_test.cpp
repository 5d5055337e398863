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

TEST_CASE("clusters within clusters are parted") {
    const expr::Precision precision(400);
    ex f = 1;
    ex centre = 0;
    for (int level = 0; level < 12; ++level)
        f *= parse("x") - (centre += pow(numeric(-1, 1000), numeric(level)));
    CHECK(check_simple_roots(f.expand() + parse("1/10^500")) == 12);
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

TEST_CASE("M_f is the multiplicity at each root", "[soak]") {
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
    check_refusal<std::invalid_argument>("poly_roots(x^3-x+log(sqrt(2))-log(2)/2,x)", {"relation"});
    check_refusal<std::invalid_argument>("poly_roots(x+y)", {"several variables"});
    check_refusal<std::invalid_argument>("poly_roots(exp(2*x)-4)", {"exp(2*x)", "as the variable"});
}

TEST_CASE("a constant out of the range of floats is refused") {
    for (const std::string constant : {"atan(sinh(sinh(sinh(25))))", "sin(exp(-2^64))"})
        check_refusal<std::invalid_argument>("poly_roots((x-1)*(x-" + constant + "),x)",
                                             {"cannot be evaluated"});
    CHECK(poly_roots(parse("(x-1)*(x-exp(-2^40))")).size() == 2);
    check_refusal<std::invalid_argument>("poly_roots(x^4+3*x^3+x^2+exp(-Pi^32)*(x+7),x)",
                                         {"exp(-Pi^32)"});
    CHECK(poly_normal(parse("1/(1+sqrt(1+exp(exp(2^55))))")).has(parse("exp(exp(2^55))")));
}

TEST_CASE("a constant that cancels gets the precision that it needs") {
    for (const std::string constant :
         {"sin(1+(1-tanh(200))^(1/100))", "(sqrt(2)-1)^300", "log(1+1/10^300)", "exp(exp(1))",
          "2^sqrt(2)+2^sqrt(3)", "zeta(300)-1"})
        CHECK(check_simple_roots(parse("x^3-(" + constant + ")")) == 1);
    for (const std::string constant :
         {"sin(exp(-10^12))", "tanh(10^30)", "acos(exp(I)+exp(-I))", "log(-(1+I*Pi)*(1-I*Pi))"})
        CHECK(poly_roots(parse("x^3-" + constant)).size() == 3);
    CHECK(poly_roots(parse("x^3-(sqrt(2)-1)^100000")).size() == 3);
    const expr::Precision precision(120);
    CHECK(check_simple_roots(expanded("(x-1)^3-exp(-700)")) == 1);
}

TEST_CASE("constants with unknown relations must give roots that are seen to differ") {
    check_refusal<std::invalid_argument>(
        "poly_roots((x-exp(exp(1)))*(x-exp(cosh(1))*exp(sinh(1))),x)", {"relation"});
    check_refusal<std::invalid_argument>("poly_roots(x^3-x-Li3(1/3),x)", {"no numerical value"});
}

TEST_CASE("real parts are compared by their own sizes") {
    CHECK(parse("poly_roots((x^2+10^40)*(x-1)*(x^2-4*x+5))")
              .is_equal(parse("{{-10^20*I,1},{10^20*I,1},{1,1},{2-I,1},{2+I,1}}")));
    // The large roots are floats, with real parts near 3/2.
    const std::vector<poly_root> roots =
        poly_roots(expanded("(x*((x-3/2)^2+10^120)+1)*(x-1)*(x-2)"));
    REQUIRE(roots.size() == 5);
    CHECK(roots[1].value == 1);
    CHECK(abs(value_at(roots[2].value.real_part(), 0) - numeric(3, 2)) < numeric(1, 2));
    CHECK(roots[2].value.is_equal(roots[3].value.conjugate()));
    CHECK(roots[4].value == 2);
    CHECK(poly_roots(parse("(x-1)*(x-tanh(300))"))[1].value == 1);
}

TEST_CASE("an exact root survives evalf") {
    for (const char* text :
         {"x^2-10^10*x+1", "x^2/10^15+x-1/10", "x^2+10^9*I*x+Pi", "x^2-10^20*x-1"})
        for (const long digits : {5, 17}) {
            const ex f = parse(text);
            std::vector<poly_root> roots;
            {
                const expr::Precision precision(digits);
                roots = poly_roots(f);
            }
            for (const poly_root& root : roots) {
                const numeric value = value_at(root.value, 0);
                CHECK(abs(value_at(f, root.value)) < pow(numeric(10), numeric(-2000)));
                CHECK(abs(ex_to<numeric>(root.value.evalf()) - value) <
                      abs(value) / pow(numeric(10), numeric(14)));
            }
        }
    CHECK(poly_roots(parse("x^2-10*x+1"))[0].value.is_equal(parse("5-2*sqrt(6)")));
}
