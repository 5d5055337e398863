// Factors, partial fractions and exact roots over number fields.
#include "helpers/cases.h"
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

std::size_t count_factors(const ex& f, const ex& field) {
    const sqfree_decomposition list = poly_factor_list(f, field);
    ex product = list.unit;
    for (const auto& [base, multiplicity] : list.factors)
        product *= pow(base, multiplicity);
    REQUIRE(same_value(product, f));
    return list.factors.size();
}

} // namespace

TEST_CASE("the field is that of the written numbers") {
    const auto [f, field, count] = GENERATE(
        table<const char*, const char*, std::size_t>({{"(x+1)*(x+I)", "{}", 2},
                                                      {"x^4+1", "{}", 1},
                                                      {"x^4+1", "sqrt(2)", 2},
                                                      {"x^4+1", "{I,sqrt(2)}", 4},
                                                      {"x^2-2", "sqrt(6)", 1},
                                                      {"(x^2-2)*(x^2-15)", "{sqrt(6),sqrt(10)}", 3},
                                                      {"(x^2-2)*(x^2-6)", "sqrt(2/3)", 3},
                                                      {"(x^2+1)*(x^2+3)", "sqrt(-3)", 3},
                                                      {"x^3+2", "(-2)^(1/3)", 2},
                                                      {"x^6-2", "{2^(1/3),(-1)^(1/3)}", 3},
                                                      {"x^4-2*x^2-1", "sqrt(1+sqrt(2))", 3},
                                                      {"x^2-2", "sqrt(3+2*sqrt(2))", 2},
                                                      {"(x+y)*(x^2+sqrt(2)*y)", "{}", 2},
                                                      {"(z-sqrt(a))*(z-sqrt(b))", "{}", 2},
                                                      {"x^2*y*(x^2+y^2)", "I", 4},
                                                      {"x^4+y^4", "{I,sqrt(2)}", 4},
                                                      {"x^2-2*Pi^2", "sqrt(2)", 2},
                                                      {"x^16+1", "exp(I*Pi/16)", 16}}));
    CAPTURE(f, field);
    CHECK(count_factors(expanded(f), parse(field)) == count);
}

TEST_CASE("planted factors over number fields are found", "[soak]") {
    const ex x = parse("x");
    for_each_case(120, [&](Draw& draw) {
        const ex field =
            parse(draw.among<const char*>({"{sqrt(5)}", "{I}", "{2^(1/3)}", "{sqrt(2),sqrt(5),I}",
                                           "{sqrt(1+sqrt(2))}", "{sqrt(6),sqrt(10)}"}));
        const exvector others = numbered_symbols(draw.between(0, 2));
        const auto draw_coefficient = [&] {
            ex sum = draw.between(-5, 5);
            for (int terms = draw.between(1, 3); terms > 0; --terms) {
                ex term = draw.between(-9, 9) *
                          pow(field.op(draw.below(field.nops())), draw.between(0, 3));
                for (const ex& y : others)
                    term *= pow(y, draw.between(0, 2));
                sum += term;
            }
            return sum;
        };
        // These are irreducible by Eisenstein's criterion at 7, which none of the fields ramifies.
        exset planted;
        for (int count = draw.between(1, 3); count > 0; --count) {
            const int degree = draw.between(1, 4);
            ex g = pow(x, degree) + 7 + 49 * draw_coefficient();
            for (int k = 1; k < degree; ++k)
                g += 7 * draw_coefficient() * pow(x, k);
            planted.insert(poly_normal(g).expand());
            if (field.op(0).is_equal(parse("sqrt(5)"))) // The conjugate.
                planted.insert(g.expand().subs(field.op(0) == -field.op(0)).expand());
        }
        const ex f = expand(mul(exvector(planted.begin(), planted.end())));
        CAPTURE(f, field);
        REQUIRE(count_factors(f, field) == planted.size());
    });
}

TEST_CASE("a polynomial over Q splits step by step in a tower") {
    const ex x = parse("x");
    const lst roots{sqrt(ex(2)), sqrt(ex(3)), sqrt(ex(5)), sqrt(ex(7)), sqrt(ex(11))};
    ex f = x;
    for (const ex& root : roots)
        f = poly_normal(f.subs(x == x + root) * f.subs(x == x - root)).expand();
    CHECK(count_factors(f, roots) == 32);
    CHECK(count_factors(f, parse("{sqrt(6),sqrt(13)}")) == 2);
}

TEST_CASE("a list of factors has fixed signs and order") {
    CHECK(parse("poly_factor_list(6*(z-x)*(y-x)^2*x*(x^2+1)/z)")
              .is_equal(parse("{-6,{{z,-1},{x,1},{x-z,1},{x^2+1,1},{x-y,2}}}")));
    CHECK(parse("poly_factor_list(0)").is_equal(parse("{0,{}}")));
}

TEST_CASE("partial fractions and roots use the field") {
    const ex z = parse("z");
    const ex terms = poly_parfrac(z / expanded("(z-2)*(z+I)"));
    CHECK((is_a<add>(terms) && terms.nops() == 2 &&
           same_value(terms, parse("(4-2*I)/5/(z-2)+(1+2*I)/5/(z+I)"))));
    const std::vector<poly_root> roots = poly_roots(expanded("(z+1)*(z+sqrt(2))"));
    CHECK((roots.size() == 2 && roots[0].value.is_equal(parse("-sqrt(2)")) &&
           roots[1].value.is_equal(-1)));

    CHECK(poly_roots(parse("z^5-10"))[4].value.is_equal(parse("10^(1/5)")));
}

TEST_CASE("exact roots multiply back for any value of the parameters") {
    const ex x = parse("x");
    for (const char* text :
         {"m*x^9+n", "x^5-a^5", "a*x^4+x^2+b", "x^6-x^3/a+I", "(x-a)*(x-2)*(x-I)",
          "(x-w+I*g)*((x-w)*(x-w+I*g)-2*k^2)", "(x^3+8/9*I*a)*(x^4+3*x^2+1)*(x-a)"}) {
        const ex f = expanded(text);
        ex product = f.lcoeff(x);
        for (const poly_root& root : poly_roots(f, x))
            product *= x - root.value;
        CAPTURE(f, product);
        CHECK(same_value(product, f));
    }
}

TEST_CASE("a field that is none is refused by name") {
    check_refusal<std::invalid_argument>("poly_factor(x^2-2,x)", {"names no field"});
    check_refusal<std::invalid_argument>("poly_roots(x^2-2,x,{Pi})", {"Pi", "names no field"});
    check_refusal<std::invalid_argument>("poly_factor(x^2-2,1.5)", {"names no field"});
}

TEST_CASE("a factor past the limit for its own field is left whole, and is still solved") {
    std::vector<std::string> notes;
    const sqfree_notes receiver([&](const std::string& note) { notes.push_back(note); });
    CHECK(poly_factor(expanded("(x+1)*(x+I)")).is_equal(parse("(x+1)*(x+I)")));
    CHECK(poly_roots(parse("x^501+(1+I)*x^7+sqrt(2)")).size() == 501);
    CHECK(notes.empty());
    const ex f = parse("x^1200+sqrt(2)*x^600-4");
    CHECK(poly_factor(f).is_equal(f));
    REQUIRE(notes.size() == 1);
    CHECK_THAT(notes[0], Catch::Matchers::ContainsSubstring("left whole"));
    check_refusal<std::length_error>("poly_factor(x^1200+sqrt(2)*x^600-4,{})", {"limit"});
}
