// sqfree_parfrac and sqfree_root.
#include "helpers/cases.h"
#include "helpers/expect.h"
#include "helpers/planted.h"

#include <sstream>

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

exvector operands_of(const ex& e, bool of_sum) {
    return (of_sum ? is_a<add>(e) : is_a<mul>(e)) ? exvector(e.begin(), e.end()) : exvector{e};
}

/// The denominator in x of each term, once the term has been seen to be proper.
exvector poles_of(const ex& sum, const ex& x) {
    exvector poles;
    for (const ex& term : operands_of(sum, true))
        for (const ex& factor : operands_of(term, false))
            if (is_a<power>(factor) && factor.op(1).info(info_flags::negint) && factor.has(x)) {
                const ex above = term / factor;
                REQUIRE(above.is_polynomial(x));
                REQUIRE(above.degree(x) < factor.op(0).degree(x));
                poles.push_back(1 / factor);
            }
    return poles;
}

} // namespace

TEST_CASE("partial fractions have the known terms") {
    const auto [f, terms] = GENERATE(table<const char*, const char*>(
        {{"x^2/(x+2+I)^2", "{1,-(4+2*I)/(x+2+I),(3+4*I)/(x+2+I)^2}"},
         {"1/(x*(x+sqrt(2))^2)", "{1/(2*x),-1/(2*(x+sqrt(2))),-sqrt(2)/(2*(x+sqrt(2))^2)}"},
         {"1/((a+b*x^2)^3*(x^2-1))",
          "{1/(a+b)^3/(x^2-1),-b/(a+b)^3/(a+b*x^2),-b/(a+b)^2/(a+b*x^2)^2,-b/(a+b)/(a+b*x^2)^3}"},
         {"1/((x^2-1)*(x-1))", "{1/4/(x+1),-1/4/(x-1),1/2/(x-1)^2}"},
         {"(x+1)/a", "{(x+1)/a}"},
         {"1/(x^3+3*x^2+2*x)", "{1/(x^3+3*x^2+2*x)}"},
         {"1/(x*(x+1)*(x+2))", "{1/2/x,-1/(x+1),1/2/(x+2)}"},
         {"x^2/(a*x+1)", "{(a*x-1)/a^2,1/a^2/(a*x+1)}"},
         {"x/(x+1)^(10^9)", "{1/(x+1)^(10^9-1),-1/(x+1)^(10^9)}"}}));
    const ex found = sqfree_parfrac(parse(f), parse("x"));
    CAPTURE(f, found);
    const exvector own = operands_of(found, true);
    REQUIRE(own.size() == parse(terms).nops());
    for (const ex& expected : parse(terms))
        CHECK(std::any_of(own.begin(), own.end(), [&](const ex& term) {
            return term.is_equal(expected) || same_value(term, expected);
        }));
}

TEST_CASE("a denominator in the parameters stays a product of powers") {
    const ex x = parse("x");
    CHECK(sqfree_parfrac(parse("1/((a+b*x^2)^3*(x^2-1))"), x).has(parse("(a+b)^(-3)")));
    ex f = 1;
    for (const ex& root : numbered_symbols(25))
        f /= x - root;
    const ex found = sqfree_parfrac(f, x);
    REQUIRE(found.nops() == 25);
    CHECK(found.op(0).nops() >= 25);
    check_value(found, f);
    CHECK(sqfree_parfrac(0).is_zero());
    check_refusal<std::invalid_argument>("sqfree_parfrac(1/(x+y))", {"several variables"});
}

TEST_CASE("partial fractions add up and are proper over every domain", "[soak]") {
    for_each_case(400, [](Draw& draw) {
        const Domain& domain = draw.among(all_domains());
        const Planted planted = plant(domain, draw);
        const ex x = domain.variables[0];
        const ex f =
            pow(x + 7, draw.between(0, 5)) / (draw.one_in(2) ? planted.f : planted.product);
        CAPTURE(domain.name, f);
        const ex found = sqfree_parfrac(f, x);
        // The terms are far larger than their sum.
        Point precise(1, 900);
        REQUIRE(are_close(precise(found), precise(f)));
        if (is_a<symbol>(x))
            for (const ex& pole : poles_of(found, x))
                REQUIRE(is_sqfree(is_a<power>(pole) ? pole.op(0) : pole, x));
    });
}

TEST_CASE("roots have the known parts") {
    const auto [f, n, outside, inside] = GENERATE(table<const char*, int, const char*, const char*>(
        {{"x^2+x+1/4", 2, "x+1/2", "1"},
         {"9*t^4+8*t^2", 2, "t", "9*t^2+8"},
         {"(12*x^3+36*x^2*y+36*x*y^2+12*y^3)/(x-1)^2", 2, "2*(x+y)/(x-1)", "3*x+3*y"},
         {"x^4-12*x^3+54*x^2-108*x+81", 3, "x-3", "x-3"},
         {"-8*x^3", 3, "-2*x", "1"},
         {"-4*Pi^2/3", 2, "2*Pi/3", "-3"},
         {"1/(2*x)", 3, "1/(2*x)", "4*x^2"},
         {"5*(2^89-1)^3", 2, "2^89-1", "5*(2^89-1)"},
         {"0", 2, "0", "1"},
         {"6*x", 1, "6*x", "1"}}));
    CAPTURE(f);
    const sqfree_root_parts found = sqfree_root(parse(f), n);
    check_value(found.outside, parse(outside));
    check_value(found.inside, parse(inside));
}

TEST_CASE("the index of a root is a positive integer, and 2 if omitted") {
    CHECK(parse("sqfree_root(8*x^3)").is_equal(parse("{2*x,2*x}")));
    for (const std::string n : {"0", "-2", "1/2", "y", "2.0"})
        check_refusal<std::invalid_argument>("sqfree_root(x," + n + ")", {"positive integer"});
}

TEST_CASE("roots multiply back and leave no n-th power over every domain", "[soak]") {
    for_each_case(400, [](Draw& draw) {
        const Planted planted = plant(draw.among(all_domains()), draw);
        const int n = draw.between(1, 4);
        CAPTURE(planted.product, n);
        const auto [outside, inside] = sqfree_root(planted.f, n);
        REQUIRE(are_close(first_point()(pow(outside, n) * inside), first_point()(planted.product)));
        for (const sqfree_factor& factor : sqfree_list(inside, planted.listed()).factors)
            REQUIRE((factor.multiplicity > 0 && factor.multiplicity < n));
    });
}

TEST_CASE("poly_parfrac splits over the irreducible factors") {
    const auto [f, terms] = GENERATE(table<const char*, const char*>(
        {{"1/(x^2+x)", "{1/x,-1/(x+1)}"},
         {"1/(x^2-a^2)", "{1/(2*a*(x-a)),-1/(2*a*(x+a))}"},
         {"(x+3)/(x^3+3*x^2+2*x)", "{3/(2*x),-2/(x+1),1/(2*(x+2))}"},
         {"3/(x^3-1)", "{1/(x-1),-(x+2)/(x^2+x+1)}"}}));
    const exvector own = operands_of(poly_parfrac(parse(f), parse("x")), true);
    CAPTURE(f);
    REQUIRE(own.size() == parse(terms).nops());
    for (const ex& expected : parse(terms))
        CHECK(std::any_of(own.begin(), own.end(),
                          [&](const ex& term) { return same_value(term, expected); }));
}

TEST_CASE("residues at repeated poles with many parameters stay short") {
    const ex x = parse("x");
    ex f = 1;
    for (const ex& root : numbered_symbols(12))
        f /= pow(x - root, 3);
    const ex found = sqfree_parfrac(f, x);
    CHECK(found.nops() == 36);
    std::ostringstream text;
    text << found;
    CHECK(text.str().size() < 100'000);
    Point precise(1, 900);
    CHECK(are_close(precise(found), precise(f)));
    const ex mixed = parse("(x^4+b*x+1)/((x^2+c)*(b*x-2)^4*(x-a-d)^3*(c*x+d+1)^2*(x-a*b-1)^3*x^2)");
    CHECK(are_close(precise(poly_parfrac(mixed, x)), precise(mixed)));
    const ex high = parse("(x^19+a*x^18-x^7+3)/(((a+b)*x-c*d+2)^3*((a*b-1)*x+c+d)*x^2*(x-1)^12)");
    CHECK(are_close(precise(poly_parfrac(high, x)), precise(high)));
}

TEST_CASE("partial fractions over symbolic poles of any degree and order add up") {
    for_each_case(30, [](Draw& draw) {
        const ex x = parse("x");
        const exvector symbols = numbered_symbols(draw.between(1, 16));
        const bool has_high_orders = symbols.size() < 3;
        const auto polynomial = [&](int degree) {
            ex sum = pow(x, degree) * (draw.one_in(2) ? draw.among(symbols) : draw.between(1, 3));
            for (int k = 0; k < degree; ++k)
                sum += (draw.among(symbols) + draw.between(1, 1000)) * pow(x, k);
            return sum;
        };
        ex f = polynomial(draw.between(0, 4));
        for (int count = has_high_orders ? 2 : draw.between(3, 4); count > 0; --count)
            f /= has_high_orders ? pow(polynomial(1), draw.between(8, 11))
                                 : pow(polynomial(draw.between(1, 3)), draw.between(1, 2));
        exmap point;
        for (const ex& each : symbols)
            point[each] = numeric(draw.between(1, 1'000'000), 1009);
        CAPTURE(f);
        CHECK(same_value(poly_parfrac(f, x).subs(point), f.subs(point)));
    });
}

TEST_CASE("partial fractions over six squared quadratics stay short and proper") {
    const ex x = parse("x");
    const exvector v = numbered_symbols(18);
    ex f = x * x;
    for (std::size_t i = 0; i < v.size(); i += 3)
        f /= pow(v[i] * x * x + v[i + 1] * x + v[i + 2], 2);
    const ex split = poly_parfrac(f, x);
    std::ostringstream text;
    text << split;
    CHECK(text.str().size() < 2'000'000);
    exmap point;
    for (std::size_t i = 0; i < v.size(); ++i)
        point[v[i]] = 1 + i * i * i;
    REQUIRE(split.nops() == 12);
    for (const ex& term : split)
        CHECK(term.subs(point).numer().degree(x) == 1);
    CHECK((split - f).subs(point).normal().is_zero());
}

TEST_CASE("a numerator that is long only when expanded stays in factors") {
    const ex x = parse("x");
    const exvector symbols = numbered_symbols(24);
    for (const ex& extra : {parse("1/(x-1)"), parse("(x^2+a)^2/(2*x-a)^3")}) {
        ex f = extra;
        for (std::size_t i = 0; i < symbols.size(); i += 2)
            f *= (x + symbols[i]) / (x + symbols[i + 1]);
        const ex found = poly_parfrac(f, x);
        std::ostringstream text;
        text << found;
        CHECK(text.str().size() < 100'000);
        Point precise(1, 900);
        CHECK(are_close(precise(found), precise(f)));
    }
}

TEST_CASE("partial fractions map over lists, matrices and relations") {
    const ex x = parse("x");
    const ex a = parse("a");
    const ex f = parse("1/(x^3+x^2)");
    const ex split = parse("1/x^2-1/x+1/(1+x)");
    for (const bool is_full : {false, true}) {
        const auto parfrac = [&](const ex& e, const ex& variable) {
            return is_full ? poly_parfrac(e, variable) : sqfree_parfrac(e, variable);
        };
        for (const ex& variable : {x, ex(lst{})}) {
            CHECK(parfrac(matrix{{f, a}, {0, 2}}, variable).is_equal(matrix{{split, a}, {0, 2}}));
            CHECK(parfrac(lst{a == f, lst{f}}, variable).is_equal(lst{a == split, lst{split}}));
        }
    }
}
