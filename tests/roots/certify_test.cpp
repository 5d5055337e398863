// Relations that no table knows: the answer is right, or the call is refused.
#include "helpers/cases.h"
#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

/// Pairs with one value, at least in a region.
const std::vector<const char*> spellings{"{log(sqrt(2)),log(2)/2}",
                                         "{sinh(log(2)),3/4}",
                                         "{atan(1/2)+atan(1/3),Pi/4}",
                                         "{sin(Pi*sqrt(2)*sqrt(8))+1,1}",
                                         "{log(y^2),2*log(y)}",
                                         "{log(y*z),log(y)+log(z)}",
                                         "{log(-y),log(y)-I*Pi}",
                                         "{asinh(y),log(y+sqrt(y^2+1))}",
                                         "{asin(y)+acos(y),Pi/2}",
                                         "{atan(tan(y)),y}",
                                         "{sin(sqrt(8)*y),2*sin(sqrt(2)*y)*cos(sqrt(2)*y)}",
                                         "{sin(y/300)+sin(y)^2,sin(y/300)+1-cos(y)^2}",
                                         "{sin(Pi/2003)^2,1-cos(Pi/2003)^2}",
                                         "{tgamma(y+1),y*tgamma(y)}",
                                         "{tgamma(1/3)*tgamma(2/3),2*Pi/sqrt(3)}",
                                         "{beta(y,z)*tgamma(y+z),tgamma(y)*tgamma(z)}",
                                         "{factorial(y),tgamma(y+1)}",
                                         "{y*psi(y+1),y*psi(y)+1}",
                                         "{psi(1/3)-psi(2/3),-Pi/sqrt(3)}",
                                         "{y^3*psi(2,y+1),y^3*psi(2,y)+2}",
                                         "{Li2(y)+Li2(-y),Li2(y^2)/2}",
                                         "{sin(y)^2,1-cos(y)^2}",
                                         "{log(6),log(2)+log(3)}"};

DECLARE_FUNCTION_1P(own)
REGISTER_FUNCTION(own, dummy())

} // namespace

TEST_CASE("equal roots in two spellings are found or refused, and near misses are answered",
          "[soak]") {
    const ex x = parse("x");
    for_each_case(3 * spellings.size(), [&](Draw& draw) {
        const ex pair = parse(draw.among(spellings));
        const ex shape = pow(x, draw.between(1, 3)) + (draw.one_in(3) ? x * parse("w") : 0);
        const ex rest = pow(x, draw.between(0, 5)) + 17;
        const bool expands = draw.one_in(2);
        const auto planted = [&](const ex& miss) {
            const ex f = (shape - pair.op(0)) * (shape - pair.op(1) - miss) * rest;
            return expands ? f.expand() : f;
        };
        const ex vars = draw.among<ex>({x, lst{}, lst{x, parse("w")}});
        const formula method = draw.one_in(3) ? formula::A : formula::B;
        CAPTURE(planted(0), vars);
        try {
            const sqfree_decomposition found = sqfree_list(planted(0), vars, method);
            CHECK(found.factors.back().multiplicity == 2);
        } catch (const std::invalid_argument& error) {
            CHECK_THAT(error.what(), Catch::Matchers::ContainsSubstring("in terms of the others"));
        }
        const ex near = planted(pow(ex(10), -draw.among<int>({1, 20, 60})));
        CHECK(is_sqfree(near, vars));
        CHECK(sqfree_list(near, vars, method).factors.size() == 1);
    });
}

TEST_CASE("a relation is refused in a single term, and under a function") {
    for (const char* call :
         {"poly_resultant(sin(Pi*sqrt(2)*sqrt(8))*x^2+x+1,2*x+3)",
          "poly_roots(sin(Pi*sqrt(2)*sqrt(8))*x+1)", "is_sqfree((sin(Pi*sqrt(2)*sqrt(8))*x+1)^2)",
          "is_sqfree((sin(x)-log(sqrt(2)))*(sin(x)-log(2)/2))",
          "is_sqfree((y-log(sqrt(y)))*(y-log(y)/2))", "is_sqfree((x^200-2)*(x-exp(log(2)/200)),x)",
          "is_sqfree((x^201+x-2)*(x-4*atan(1/2)/Pi-4*atan(1/3)/Pi))",
          "is_sqfree((x-Li(-1,y))*((1-y)^2*x-y),x)", "is_sqfree(y*tgamma(y)-tgamma(y+1))",
          "is_sqfree(x*(x-imag_part(zeta(3))))", "is_sqfree(x^2-step(-Pi))",
          "poly_gcd(x,x-step(-Pi))"})
        check_refusal<std::invalid_argument>(call, {});
    CHECK(is_sqfree(parse("(x^100000+x+1)*(x-atan(1/2))")));
    CHECK(is_sqfree(parse("x^1000000000-atan(1/2)")));
}

TEST_CASE("functions that are zero or equal only in part of the plane are answered") {
    for (const char* f : {"step(t)*(x^2+t)", "(x-y)*(x-conjugate(y))",
                          "(x-lgamma(y))*(x-lgamma(y+1)+log(y)+1/10^80)"})
        CHECK(is_sqfree(parse(f), parse("x")));
}

TEST_CASE("partial fractions carry a numerator along, and residues need it not to be zero") {
    const ex c = parse("Li3(y)+Li2(y)");
    CHECK(poly_parfrac(c / parse("x^2+x"), parse("x")).nops() == 2);
    check_refusal<std::invalid_argument>("poly_residues((log(sqrt(2))-log(2)/2)/(x^2+x),x)", {});
}

TEST_CASE("a function without values is generic only if nothing can be related to it") {
    const ex x = parse("x");
    const ex y = parse("y");
    CHECK(is_sqfree((x - own(y)) * (x - own(y + 1)) * (x - own(log(y))), x));
    CHECK(is_sqfree((x - own(log(y))) * (x - own(log(y)).diff(ex_to<symbol>(y))), x));
    CHECK_THROWS_AS(is_sqfree((x - own(log(sqrt(y)))) * (x - own(log(y) / 2)), x),
                    std::invalid_argument);
    CHECK(is_sqfree(parse("(x-zeta(y))*(x-zeta(z))*(x-atan(y))")));
    CHECK(is_sqfree(parse("(x-Li3(1/3))*(x-Pi)")));
    for (const char* f : {"(x-zeta(y))*(x-zeta(1-y))", "(x-Li3(-1))*(4*x+3*zeta(3))",
                          "(x-Li3(sqrt(2)*sqrt(8)-5))*(4*x+3*zeta(3))"})
        check_refusal<std::invalid_argument>("is_sqfree(" + std::string(f) + ")",
                                             {"no numerical value"});
}

TEST_CASE("input that is known to be independent is not evaluated") {
    const auto is_certified = [](const std::string& coefficient) {
        // Solving for the roots would pass the limit on their number.
        const ex f = parse("x^10001+x+" + coefficient);
        try {
            return !is_sqfree(f, parse("x"));
        } catch (const std::length_error&) {
            return true;
        }
    };
    for (const char* known :
         {"Pi*exp(1)+Euler*Catalan+zeta(3)+log(2)*log(6)", "sin(y)+cos(2*y)+exp(y/z)",
          "2^y+y^z+log(y)+log(y+1)", "tgamma(y)+atan(z)", "sin(1)+exp(1)", "cos(Pi/7)+sqrt(1+Pi)"})
        CHECK_FALSE(is_certified(known));
    for (const char* doubtful : {"atan(1/2)", "tgamma(y)+sin(y)", "sin(1)+Pi", "sin(sin(y))"})
        CHECK(is_certified(doubtful));
}

TEST_CASE("identities count without a named variable") {
    const ex l = parse("l");
    const ex p = expanded("(l^2-cos(t)^2-sin(t)^2)*(l-1)");
    CHECK_FALSE(is_sqfree(p));
    CHECK(poly_gcd(p, p.diff(ex_to<symbol>(l))).is_equal(l - 1));
    CHECK(poly_factor(p).is_equal((l + 1) * pow(l - 1, 2)));
    CHECK(poly_normal(p / (l * l - 1)).is_equal(l - 1));
    CHECK(sqfree_root(p).outside.is_equal(l - 1));
    CHECK(rootmult_poly(p).is_equal((l + 3) / 2));
    CHECK_FALSE(is_sqfree(parse("(x-tan(y))*(x*cos(y)-sin(y))")));
    // Factors in functions alone stay as they are.
    CHECK(sqfree_gs(parse("sin(x)^2+2*sin(x)+1")).is_equal(parse("(sin(x)+1)^2")));
    CHECK(sqfree_gs(expanded("(sin(y)+1)^2*(x^2+2*sin(y)*x+1-cos(y)^2)"))
              .is_equal(parse("(sin(y)+1)^2*(x+sin(y))^2")));
}
