// Sums of fractions, and products whose size only an upper bound overstates.
#include "helpers/cases.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"
#include "helpers/planted.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

TEST_CASE("a fraction that is split into addends comes back over every domain", "[soak]") {
    for_each_case(300, [](Draw& draw) {
        const Domain& domain = draw.among(all_domains());
        const Planted planted = plant(domain, draw);
        const auto letter = [&] {
            return draw.among(domain.variables) +
                   draw.between(1, 3) * (domain.numbers.empty() ? 1 : draw.among(domain.numbers));
        };
        // Each quotient is added in one spelling and taken away in another.
        ex f = planted.f;
        for (int pairs = draw.between(1, 3); pairs > 0; --pairs) {
            const ex a = letter();
            const ex b = letter();
            const ex c = a * (domain.numbers.empty() ? 2 : draw.among(domain.numbers));
            f += (expand(c) + b) / expand(c * b * b) - 1 / pow(b, 2) - 1 / (expand(c) * b);
        }
        CAPTURE(domain.name, f);
        REQUIRE(
            are_close(first_point()(sqfree_gs(f, planted.vars)), first_point()(planted.product)));
        const lst vars = planted.listed();
        const sqfree_decomposition found = sqfree_list(f, vars);
        const sqfree_decomposition expected = sqfree_list(planted.f, vars);
        REQUIRE(found.factors.size() == expected.factors.size());
        for (std::size_t i = 0; i < found.factors.size(); ++i)
            REQUIRE(are_proportional(found.factors[i].base, expected.factors[i].base));
    });
}

TEST_CASE("sums of fractions stand over the least common denominator") {
    const ex x = parse("x");
    const ex base = parse("x+y+z+1");
    ex geometric = 0;
    ex telescope = 0;
    for (int k = 1; k <= 25; ++k)
        geometric += 1 / expand(pow(base, k));
    for (int k = 1; k <= 3000; ++k)
        telescope += 1 / expand((x + k) * (x + k + 1));
    CHECK(sqfree_list(geometric).factors.at(0).multiplicity == -25);
    check_list(telescope, "{3000,{{(x+1)*(x+3001),-1}}}");

    // Lagrange's identity: the complete symmetric polynomial of degree 2.
    const exvector v = numbered_symbols(7);
    ex lagrange = 0;
    ex complete = 0;
    for (std::size_t i = 0; i < v.size(); ++i) {
        ex below = 1;
        for (std::size_t j = 0; j < v.size(); ++j) {
            below *= i == j ? 1 : v[i] - v[j];
            complete += j <= i ? v[i] * v[j] : 0;
        }
        lagrange += pow(v[i], 8) / below.expand();
    }
    CHECK(sqfree_gs(lagrange).is_equal(complete));
}

TEST_CASE("denominators in the parameters may be past the limits of a decomposition") {
    const ex f = parse("z/(x^(10^12)+x+1)+z/(x+1)");
    CHECK(sqfree_part(f, parse("z")).is_equal(parse("z")));
}

TEST_CASE("products of short factors agree with GiNaC on both sides of a double word") {
    for_each_case(200, [](Draw& draw) {
        const exvector variables = numbered_symbols(draw.between(1, 4));
        const auto addend = [&] {
            ex product = draw_integer(draw, draw.between(1, 20));
            for (int factors = draw.between(1, 3); factors > 0; --factors)
                product *= pow(
                    draw_polynomial(draw, variables, 2, draw.between(1, 4), draw.between(1, 30)),
                    draw.between(1, 2));
            return product;
        };
        const ex f = addend() + addend() + 1;
        const ex divisor = draw_polynomial(draw, variables, 3, 2, draw.between(1, 60));
        CAPTURE(f, divisor);
        REQUIRE(expand(poly_normal(f) - f).is_zero());
        REQUIRE(expand(poly_normal(expand(f * divisor) / divisor) - f).is_zero());
    });
}

TEST_CASE("a loose bound on an expansion refuses nothing") {
    const exvector v = numbered_symbols(8);
    ex vandermonde = 1;
    for (std::size_t i = 0; i < v.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            vandermonde *= v[i] - v[j];
    CHECK(sqfree_gs(vandermonde - 1).nops() == 40321);
    // All monomials lie on one line.
    ex line = 0;
    for (int i = 0; i < 10; ++i)
        line += pow(parse("a*b*c*d"), i * i);
    CHECK(is_sqfree(pow(line, 30) + parse("x")));
}

TEST_CASE("a long P_k stays in pieces, except in the list") {
    const ex f = expanded("(x^30-y^30)*(x-y)*(x^30-z^30)*(x-z)*(y^30-w^30)*(y-w)");
    const ex product = sqfree_gs(f);
    CHECK(product.nops() >= 4);
    for (const ex& factor : product)
        CHECK(factor.nops() <= 30);
    CHECK(are_close(first_point()(product), first_point()(f)));
    CHECK(sqfree_gs(f, formula::A).is_equal(product));
    CHECK(sqfree_part(f).nops() >= 4);
    CHECK(sqfree_list(f).factors.at(0).base.nops() == 30 * 30 * 30);
    const ex joined = sqfree_part(expanded("(x^99-1)*(x-1)*(y^99-1)*(y-1)"));
    CHECK(joined.is_equal(expanded("(x^99-1)*(y^99-1)")));
}

TEST_CASE("is_sqfree stops at the first repeated factor") {
    // sqfree_gs refuses each of these.
    CHECK_FALSE(is_sqfree(expanded("((x*y)^8000-1)*((x^2*y)^8000-1)*(x*y-1)*(x^2*y-1)")));
    CHECK_FALSE(is_sqfree(parse("(x^(10^12)+x+1)*(x+2)^2")));
    CHECK_FALSE(is_sqfree(parse("(x^(10^12)-1)*(x^(10^12)+1)*(x^2-1)*(x^2+3*x+2)")));
    CHECK(is_sqfree(parse("(x+1)^2/(x^2-1)*(x-1)")));
}
