// root_of: its canonical form, and the other functions over the fields that it generates.
#include "helpers/cases.h"
#include "helpers/every_function.h"
#include "helpers/expect.h"

#include <sstream>

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

/// Irreducible by Eisenstein's criterion at 2, and seldom monic.
ex draw_irreducible(Draw& draw, int degree) {
    const ex t = parse("t");
    ex p = (2 * draw.between(0, 2) + 1) * pow(t, degree);
    p += 4 * draw.between(-2, 2) + 2;
    for (int i = 1; i < degree; ++i)
        p += 2 * draw.between(-3, 3) * pow(t, i);
    return p;
}

ex draw_root(Draw& draw, const ex& p) {
    return root_of(p, evalf(draw.among(poly_roots(p)).value));
}

ex draw_element(Draw& draw, const exvector& numbers) {
    ex sum = draw.between(-3, 3);
    for (const ex& number : numbers) {
        const int coefficient = draw.between(1, 3);
        sum += coefficient * pow(number, draw.between(1, 4));
    }
    return sum;
}

} // namespace

TEST_CASE("equal algebraic numbers are equal expressions") {
    const ex a = parse("root_of(t^3-3*t+1,1.5)");
    for (const char* other : {"root_of((2*u^3-6*u+2)^2*(u-7),8/5+I/10)", "root_of(u^3-3*u+1,100)",
                              "root_of(u-2+root_of(t^3-3*t+1,0.3)^2+root_of(t^3-3*t+1,0.3),0)"})
        CHECK(parse(other).is_equal(a));
    CHECK_FALSE(parse("root_of(t^3-3*t+1,0)").is_equal(a));
    CHECK(root_of(parse("t^3-3*t") == -1, sqrt(ex(2))).is_equal(a));
    CHECK(a.subs(parse("t") == 1).is_equal(a));
    CHECK(a.diff(ex_to<symbol>(parse("t"))).is_zero());
    CHECK((a * pow(parse("x"), 3)).subs(pow(wild(), 3) == wild()).is_equal(a * parse("x")));
    CHECK(a.subs(a.op(1) == -2).is_equal(a));
    CHECK((a + 1).subs(a == 2).is_equal(3));
    CHECK(a.imag_part().is_zero());
    CHECK(a.conjugate().is_equal(a));
    CHECK(parse("root_of(t^5-t-1,I)").conjugate().is_equal(parse("root_of(t^5-t-1,-I)")));

    CHECK(parse("root_of((2*t-1)^2*t,0.4)").is_equal(numeric(1, 2)));
    CHECK(parse("root_of(t^4-4,1)").is_equal(sqrt(ex(2))));
    check_value(parse("root_of(t^2+t+1,I)"), parse("(-1+sqrt(-3))/2"));
}

TEST_CASE("root_of reads back, and evaluates to any precision", "[soak]") {
    for_each_case(30, [](Draw& draw) {
        const ex p = draw_irreducible(draw, draw.between(3, 12));
        const ex near = evalf(draw.among(poly_roots(p)).value);
        const ex a = root_of(p, near);
        CAPTURE(p, a);
        std::ostringstream text;
        text << a;
        CHECK(parse(text.str()).is_equal(a));
        CHECK(abs(evalf(a) - near) < 1e-15);
        const Precision precision(300);
        CHECK(abs(p.subs(parse("t") == evalf(a))) < pow(ex(10), -280));
    });
}

TEST_CASE("root_of parts close roots, and refuses what names no one root") {
    // The two roots near 1/100 differ by about 10^-22.
    const ex p = parse("t^20-2*(100*t-1)^2");
    const ex above = root_of(p, parse("1/100+1/10^22"));
    const ex below = root_of(p, parse("1/100-1/10^22"));
    const Precision precision(40);
    CHECK(evalf(above) > numeric(1, 100));
    CHECK(evalf(below) < numeric(1, 100));

    check_refusal<std::invalid_argument>("root_of(t^2+1,1)", {"equally near"});
    check_refusal<std::invalid_argument>("root_of(t^3-y,1)", {"one symbol"});
    check_refusal<std::invalid_argument>("root_of(t^3-2,y)", {"no number"});
    check_refusal<std::invalid_argument>("root_of(5,1)", {});
    check_refusal<std::invalid_argument>("root_of(1/t,1)", {"poles"});
    check_refusal<std::length_error>("is_sqfree(x+root_of(t^30-t-1,1)+root_of(t^30-t-1,-1))",
                                     {"root_of", "limit"});
}

TEST_CASE("relations with radicals and with conjugates are exact") {
    CHECK_FALSE(is_sqfree(expanded("(x-root_of(t^3-2,1.26))*(x-2^(1/3))")));
    CHECK(is_sqfree(expanded("(x-root_of(t^3-2,I))*(x-2^(1/3))")));
    CHECK_FALSE(is_sqfree(expanded("(x-root_of(t^4-10*t^2+1,3))*(x-sqrt(2)-sqrt(3))")));
    CHECK(poly_normal(parse("root_of(t^3-t-1,1)+root_of(t^3-t-1,I-1)+root_of(t^3-t-1,-I-1)"))
              .is_zero());
    ex all = 1;
    for (const poly_root& root : poly_roots(parse("3*t^5-t-1")))
        all *= parse("x") - root_of(parse("3*t^5-t-1"), root.value);
    CHECK(poly_normal(all.expand()).expand().is_equal(parse("x^5-x/3-1/3")));
    CHECK(poly_factor_list(parse("x^3-3*x+1"), parse("root_of(t^3-3*t+1,1.5)")).factors.size() ==
          3);
    CHECK(poly_factor_list(parse("x^5-x-1"), parse("root_of(t^5-t-1,1)")).factors.size() == 2);
}

TEST_CASE("roots meet where the discriminant vanishes") {
    const ex f = parse("s*(s+1)*(s+2)*(s+5)+K");
    const ex d = poly_discriminant(f, parse("s"));
    const auto roots = poly_roots(f.subs(parse("K") == root_of(d, poly_roots(d)[2].value)));
    REQUIRE(roots.size() == 3);
    CHECK(roots[0].multiplicity == 2);
    REQUIRE(is_a<numeric>(roots[0].value));
    CHECK(abs(roots[0].value + 4.05654529) < 1e-8);
}

TEST_CASE("factors that are planted over a random field are found", "[soak]") {
    const ex x = parse("x");
    for_each_case(40, [&](Draw& draw) {
        const ex p = draw_irreducible(draw, draw.between(3, 5));
        exvector numbers{draw_root(draw, p)};
        if (draw.one_in(4))
            numbers.push_back(draw_root(draw, p));
        else if (draw.one_in(2))
            numbers.push_back(parse(draw.among<const char*>({"I", "sqrt(2)", "y", "y*z"})));
        // Their constant terms keep the factors apart.
        ex f = 1;
        exvector planted;
        for (int k = 1, most = draw.between(1, 3); k <= most; ++k) {
            const ex lead = draw.one_in(3) ? numbers[0] : 1;
            planted.push_back(lead * pow(x, draw.between(1, 2)) + pow(ex(10), 3 * k));
            planted.back() += draw_element(draw, numbers);
            f = expand(f * pow(planted.back(), k));
        }
        CAPTURE(f);
        const sqfree_decomposition found =
            sqfree_list(f, x, draw.one_in(3) ? formula::A : formula::B);
        REQUIRE(found.factors.size() == planted.size());
        for (std::size_t i = 0; i < planted.size(); ++i) {
            const ex& base = found.factors[i].base;
            CHECK(found.factors[i].multiplicity == i + 1);
            check_value(base * planted[i].lcoeff(x), planted[i] * base.expand().lcoeff(x));
        }
        check_value(poly_factor(f), f);
    });
}

TEST_CASE("every function takes a root_of as it takes the radical of that value") {
    const ex root = parse("root_of(t^3-2,1.26)");
    const ex radical = parse("2^(1/3)");
    const auto values = [](const ex& result) {
        exvector leaves;
        const std::function<void(const ex&)> add_leaves = [&](const ex& e) {
            if (is_a<lst>(e) || is_a<matrix>(e))
                std::for_each(e.begin(), e.end(), add_leaves);
            else
                leaves.push_back(is_a<relational>(e) ? e.rhs() : e);
        };
        add_leaves(result);
        return leaves;
    };
    for (const Registered& function : registered_functions()) {
        const auto with = [&](const ex& c) {
            const ex f = expanded("(x-c)^2*(x+c^2+I)").subs(parse("c") == c);
            return values(call(function, wants_poles(function) ? 1 / f : f, parse("x^3") - 2));
        };
        CAPTURE(function.name);
        const exvector found = with(root);
        const exvector expected = with(radical);
        REQUIRE(found.size() == expected.size());
        for (std::size_t i = 0; i < found.size(); ++i) {
            const ex error = (found[i] - expected[i]).subs(parse("x") == numeric(3, 7));
            CHECK(abs(evalf(error)) < 1e-14);
        }
    }
}
