// Coefficients at every pole, and Hermite's reduction.
#include "helpers/cases.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

const ex& x() {
    static const ex symbol = parse("x");
    return symbol;
}

/// Adds the terms up again at a complex point, with values for the parameters. Returns their
/// number.
std::size_t check_residues(const ex& f, long digits = 60) {
    CAPTURE(f);
    const Precision precision(digits);
    const poly_residue_sum found = poly_residues(f, x());
    const lst point{x() == numeric(3, 7) + I * numeric(5, 11), parse("a") == numeric(-13, 5),
                    parse("b") == 2 + I / 3};
    const auto value = [&](const ex& e) { return ex_to<numeric>(e.subs(point).evalf()); };
    numeric sum = value(found.polynomial) - value(f);
    numeric sizes = abs(value(f));
    for (const auto& [pole, order, coefficient] : found.terms) {
        const numeric term = value(coefficient / pow(x() - pole, order));
        REQUIRE(abs(term) > pow(numeric(10), numeric(10 - digits)) * abs(value(f)));
        sum += term;
        sizes += abs(term);
    }
    REQUIRE(abs(sum) <= sizes * pow(numeric(10), numeric(12 - digits)));
    return found.terms.size();
}

ex draw_fraction(Draw& draw, bool has_parameters) {
    const std::vector<ex> numbers{1,
                                  1,
                                  1,
                                  I,
                                  parse("sqrt(2)"),
                                  has_parameters ? parse("a") : Pi,
                                  has_parameters ? parse("b") : 1};
    ex f = draw_polynomial(draw, {x()}, draw.between(1, 7), 4, 4) + draw.among(numbers);
    for (int count = draw.between(1, 3); count > 0; --count) {
        const int degree = draw.between(1, has_parameters ? 2 : 4);
        ex pole = draw.between(1, 3) * pow(x(), degree) * (degree == 1 ? draw.among(numbers) : 1);
        for (int k = 0; k < degree; ++k)
            pole += draw.between(-4, 4) * draw.among(numbers) * pow(x(), k);
        f /= pow(pole, draw.between(1, 3));
    }
    return f;
}

} // namespace

TEST_CASE("residues at exact poles are exact, and none is zero") {
    CHECK(parse("poly_residues(1/(s^2+1))").is_equal(parse("{0,{{-I,1,I/2},{I,1,-I/2}}}")));
    CHECK(parse("poly_residues(x/(x^2+1)^2)").is_equal(parse("{0,{{-I,2,I/4},{I,2,-I/4}}}")));
    CHECK(parse("poly_residues(x^2/(2*x-1))").is_equal(parse("{x/2+1/4,{{1/2,1,1/8}}}")));
    CHECK(parse("poly_residues(7)").is_equal(parse("{7,{}}")));
    CHECK(check_residues(parse("1/(x^5-10)^2")) == 10);
    CHECK(poly_residues(parse("1/(x^2+1)^300"), x()).terms.size() == 600);
    for (const poly_residue& term :
         poly_residues(parse("1/(x^2+1)+1/(x^3+x+1)+1/(x-a)^2"), x()).terms)
        CHECK(is_a<numeric>(term.coefficient));
    const ex c = poly_residues(parse("1/(a*x^2+b*x+c)"), x()).terms[0].coefficient;
    CHECK((1 / (c * c) - parse("b^2-4*a*c")).expand().is_zero());
    CHECK(check_residues(parse("(2*x+a)/(x^2+a*x+b)^2")) == 2);
}

TEST_CASE("residues at float poles have their digits") {
    CHECK(check_residues(parse("1/(x^3+x+1)^2")) == 6);
    CHECK(check_residues(parse("1/(x^3+x+1)^2"), 1000) == 6);
    CHECK(check_residues(parse("(3*x^2+1)/(x^3+x+1)^2")) == 3);
    CHECK(check_residues(parse("(a+x*b)/(x^3+x+1)^2/(x-a)")) == 7);
    CHECK(check_residues(parse("1/(x^60+x+Pi)")) == 60);
    // These poles are 10^-40 apart, so the residues are near 10^40 and -10^40.
    const poly_residue_sum close = poly_residues(parse("1/((x^3+x+1)*(x^3+x+1+1/10^40))"));
    REQUIRE(close.terms.size() == 6);
    CHECK(abs(abs(ex_to<numeric>(close.terms[0].coefficient)) - 4.17237988e39) < 1e31);
}

TEST_CASE("a residue at a float pole is within 10^-Digits of the value of its formula") {
    const long digits = GENERATE(5, 17, 100);
    const ex P = parse(GENERATE("x^3+x+1", "x^7-3*x^2+I", "x^20-2*(100*x-1)^2"));
    const ex N = parse("x^2-3");
    std::vector<poly_residue> terms;
    {
        const Precision precision(digits);
        terms = poly_residues(N / P, x()).terms;
    }
    // Newton's iteration from the pole, which a pair of poles 10^-22 apart needs to more digits.
    const Precision precision(400);
    const ex slope = P.diff(ex_to<symbol>(x()));
    REQUIRE(terms.size() == static_cast<std::size_t>(P.expand().degree(x())));
    for (const auto& [pole, order, coefficient] : terms) {
        const cln::cl_N given = ex_to<numeric>(pole).to_cl_N();
        ex z = numeric(cln::complex(cln::rational(cln::realpart(given)),
                                    cln::rational(cln::imagpart(given))))
                   .evalf();
        for (int step = 0; step < 100; ++step)
            z -= (P / slope).subs(x() == z);
        const numeric expected = ex_to<numeric>((N / slope).subs(x() == z));
        const numeric found = ex_to<numeric>(coefficient);
        // Within the close pair only the sizes can be matched.
        const numeric error = digits < 30 && P.degree(x()) == 20 ? abs(abs(found / expected) - 1)
                                                                 : abs(found / expected - 1);
        CHECK(error < pow(numeric(10), numeric(-digits)));
    }
}

TEST_CASE("residues at poles of high order add up") {
    CHECK(check_residues(parse("(x^2+3)/(x^3+x+1)^20/(2*x^3+5)^9/(3*x-1)^8")) == 95);
    CHECK(check_residues(parse("1/(x^3+x+1)^12/(a*x+b)^9")) == 45);
    CHECK(check_residues(parse("x/(2*x^2+I*x+a)^9/(x^2+sqrt(2))^8")) == 34);
}

TEST_CASE("conjugate poles get conjugate coefficients") {
    const poly_residue_sum found = poly_residues(parse("1/(s^3+s^2+5*s+4)"));
    REQUIRE(found.terms.size() == 3);
    CHECK(abs(ex_to<numeric>(found.terms[0].coefficient) - 0.1855750735) < 1e-10);
    CHECK(found.terms[0].coefficient.info(info_flags::real));
    CHECK(found.terms[1].coefficient.is_equal(found.terms[2].coefficient.conjugate()));
}

TEST_CASE("the terms at all poles add up to the function", "[soak]") {
    for_each_case(120, [](Draw& draw) {
        const ex f = draw_fraction(draw, draw.one_in(2));
        // A derivative has no residues, which the exact test must find.
        check_residues(draw.one_in(4) ? f.diff(ex_to<symbol>(x())) : f);
    });
}

TEST_CASE("a zero is found in a coefficient that is a sum of products") {
    // A derivative has no terms of order 1, and here those of orders 2 and 3 at each pole.
    const std::string others = "(x+c)^2*(x+d)^2*(x+e)^2*(x+f)^2*(x+g)^2";
    for (const auto& [pole, degree] : {std::pair{"x+b", 1U}, {"x^2+b*x+1", 2U}, {"x^3+x+1", 3U}}) {
        const ex f = 1 / (parse(others) * pow(parse(pole), 2));
        const poly_residue_sum found = poly_residues(f.diff(ex_to<symbol>(x())), x());
        CHECK(found.terms.size() == 2 * (5 + degree));
        for (const poly_residue& term : found.terms)
            CHECK(term.order > 1);
    }
}

TEST_CASE("many alike poles are taken together") {
    CHECK(check_residues(parse("(x+7)/((2*x-a)^9*(3*x+1)^12*(x+b)^8)"), 100) == 29);
    for (const char* step : {"x+k", "3*x+k*a+b", "(k+1)*x-1", "x+k*I"})
        for (int order = 1; order <= 3; ++order) {
            ex f = parse("(x^2+5)/(x^2+b)");
            for (int k = 1; k <= 7; ++k)
                f /= pow(parse(step).subs(parse("k") == k), k % 2 == 0 ? order : 1);
            check_residues(f);
            CHECK(same_value(poly_parfrac(f, x()), f));
            const auto [g, h] = sqfree_hermite(f, x());
            CHECK(same_value(g.diff(ex_to<symbol>(x())) + h, f));
        }
}

TEST_CASE("Hermite's reduction leaves simple poles", "[soak]") {
    CHECK(parse("sqfree_hermite(1/(x^2+1)^2)").is_equal(parse("{x/(x^2+1)/2,1/(x^2+1)/2}")));
    for_each_case(120, [](Draw& draw) {
        const ex f = draw_fraction(draw, draw.one_in(2));
        CAPTURE(f);
        const auto [g, h] = sqfree_hermite(f, x());
        REQUIRE(poly_normal(g.diff(ex_to<symbol>(x())) + h - f).is_zero());
        numeric degree = 0;
        for (const auto& [base, multiplicity] : sqfree_list(h, x()).factors) {
            REQUIRE(multiplicity >= -1);
            degree += multiplicity * base.expand().degree(x());
        }
        REQUIRE((h.is_zero() || degree < 0));
    });
}

TEST_CASE("a function of x is refused by name") {
    for (const std::string name : {"sqfree_hermite", "poly_residues"}) {
        check_refusal<std::invalid_argument>(name + "(sin(x)/x^2,x)", {"sin(x)"});
        check_refusal<std::invalid_argument>(name + "(1/(1+exp(x))^2)", {"exp(x)"});
    }
    check_refusal<std::invalid_argument>("poly_residues(1/(x^3+a*x+1),x)", {"parameter a"});
}
