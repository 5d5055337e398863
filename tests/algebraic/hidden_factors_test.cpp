// Factors that are planted in one spelling of their coefficients and hidden in another.
#include "helpers/cases.h"
#include "helpers/expect.h"

#include <string>
#include <vector>

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

/// Coefficients that may meet in one input. Each is a list of expressions with the same value.
using Family = std::vector<std::string>;

const std::vector<Family> related_functions{
    {"{sin(y),cos(y)*tan(y),2*sin(y/2)*cos(y/2)}", "{cos(y),1-2*sin(y/2)^2,cos(-y)}",
     "{1,sin(y)^2+cos(y)^2}"},
    {"{sin(y+z),sin(y)*cos(z)+cos(y)*sin(z)}", "{cos(y-z)+cos(y+z),2*cos(y)*cos(z)}"},
    {"{cos(3*y),4*cos(y)^3-3*cos(y)}", "{exp(I*y),cos(y)+I*sin(y)}"},
    {"{exp(y),sinh(y)+cosh(y)}", "{tanh(y),sinh(y)/cosh(y)}", "{cosh(2*y),1+2*sinh(y)^2}"},
    {"{sin(y+Pi/4),(sin(y)+cos(y))/sqrt(2)}", "{sin(2),2*sin(1)*cos(1)}"},
    {"{cos(2*Pi/7),1-2*sin(Pi/7)^2,sin(3*Pi/14)}", "{tan(Pi/7),sin(Pi/7)/cos(Pi/7)}"},
    {"{log(12),2*log(2)+log(3),log(18)-log(3/2)}", "{log(1/8),-3*log(2)}"},
    {"{6^y,2^y*3^y,12^y/2^y}", "{4^y,(2^y)^2}", "{(2/3)^y,4^y/6^y}"}};

const std::vector<Family> roots_of_sums{
    {"{sqrt(y+1),sqrt(4*y+4)/2,(y+1)^(3/2)/(2*y+2)*2}", "{y}"},
    {"{sqrt(1+4*m/s),sqrt((s+4*m)/s)}", "{sqrt(1+4*n/s)}", "{m}"},
    {"{sqrt(a*b)}", "{sqrt(a*c)}", "{z}"},
    {"{sqrt(a^2+b^2+c^2-2*a*b-2*a*c-2*b*c),sqrt((a-b-c)^2-4*b*c)}", "{a}"},
    {"{sqrt(y^3+y^2)}", "{sqrt(y^2+2)}", "{sqrt(2),sqrt(8)/2}"},
    {"{(y^2+1)^(1/3)}", "{I}"},
    {"{sqrt(1+sqrt(1+1/y))}", "{sqrt(1+1/y)}"},
    {"{sqrt(2+sin(y)^2),sqrt(3-cos(y)^2)}", "{sqrt(1+Pi)}"}};

const std::vector<Family> nested_radicals{
    {"{sqrt(5+2*sqrt(6)),sqrt(2)+sqrt(3)}", "{sqrt(5-2*sqrt(6)),sqrt(3)-sqrt(2)}", "{y}"},
    {"{sqrt(1+sqrt(2)),1/sqrt(sqrt(2)-1)}", "{sqrt(1-sqrt(2)),I*sqrt(sqrt(2)-1)}"},
    {"{sqrt(-3-4*I),1-2*I}", "{sqrt(1+I),2^(1/4)*exp(I*Pi/8)}"},
    {"{(2+sqrt(5))^(1/3),(1+sqrt(5))/2}", "{(2-sqrt(5))^(1/3),(sqrt(5)-1)*(1+sqrt(-3))/4}"},
    {"{(1+sqrt(3))^(1/4),(4+2*sqrt(3))^(1/8)}", "{(2+11*I)^(1/3),2+I}"},
    {"{sqrt(2+sqrt(2)),2*cos(Pi/8)}", "{sqrt(exp(2*I*Pi/5)+exp(-2*I*Pi/5)-1),I*(sqrt(5)-1)/2}"}};

/// Whether the quotient is free of x.
bool are_associates(const ex& a, const ex& b) {
    const ex x = parse("x");
    return same_value(a * b.subs(x == 11), b * a.subs(x == 11));
}

void check_planted(Draw& draw, const Family& family) {
    const ex x = parse("x");
    ex f = 1;
    exvector planted;
    for (int k = 1; k <= 3; ++k) {
        // The constant terms keep the factors apart.
        const ex lead = parse(draw.one_in(3) ? draw.among(family) : "{1}");
        const ex constant = parse(draw.among(family));
        const int weight = draw.between(1, 5);
        const ex shape = k < 3 && draw.one_in(2) ? pow(x, 2) + x : x;
        const auto spelled = [&](const ex& list) { return list.op(draw.below(list.nops())); };
        planted.push_back(lead.op(0) * shape + weight * constant.op(0) + 17 * k);
        for (int copy = 0; copy < k; ++copy)
            f = (f * (spelled(lead) * shape + weight * spelled(constant) + 17 * k)).expand();
    }
    CAPTURE(planted, f);
    for (const formula method : both_formulas) {
        const sqfree_decomposition found = sqfree_list(f, x, method);
        REQUIRE(found.factors.size() == 3);
        for (std::size_t i = 0; i < 3; ++i) {
            CHECK(found.factors[i].multiplicity.is_equal(i + 1));
            CHECK(are_associates(found.factors[i].base, planted[i]));
        }
        CHECK(!found.unit.has(x));
        check_value(found.unit * product_of(as_list(found).op(1)), f);
    }
    CHECK(!is_sqfree(f, x));
    CHECK(is_sqfree(f + 1, x));
    CHECK(are_associates(sqfree_part(f / planted[0], x), planted[1] * planted[2]));
}

void check_families(const std::vector<Family>& families) {
    for_each_case(3 * families.size(), [&](Draw& draw) {
        const Family family = draw.among(families);
        CAPTURE(family);
        check_planted(draw, family);
    });
}

} // namespace

TEST_CASE("factors that identities of functions hide are found", "[soak]") {
    check_families(related_functions);
}

TEST_CASE("factors with roots of sums and products are found", "[soak]") {
    check_families(roots_of_sums);
}

TEST_CASE("factors that nested radicals hide are found", "[soak]") {
    check_families(nested_radicals);
}

TEST_CASE("M_f has the right values over each kind of field") {
    const ex x = parse("x");
    for (const auto* families : {&related_functions, &roots_of_sums, &nested_radicals})
        for (const Family& family : *families) {
            const ex root = parse(family[0]);
            CAPTURE(root);
            const ex f = expand((x - root.op(0)) * (x - root.op(root.nops() - 1)) * (x - 7));
            for (const formula method : both_formulas) {
                const sqfree_step_values steps = sqfree_steps(f, x, method);
                for (const ex& M_f : {rootmult_poly(f, x, method), steps.M_f})
                    check_value(M_f, 1 + (x - 7) / (root.op(0) - 7));
                check_value(steps.r.diff(ex_to<symbol>(x)) * steps.g + steps.r * steps.h, 1);
            }
        }
}

TEST_CASE("gcds, fractions and roots see the factors that a spelling hides") {
    const ex x = parse("x");
    // With no vars, only constants and the symbols under roots are parameters.
    for (const char* spellings :
         {"{sqrt(y+1)*y,(y+1)^(3/2)-sqrt(4*y+4)/2}", "{sqrt(1+4*m/s),sqrt((s+4*m)/s)}",
          "{sin(2),2*sin(1)*cos(1)}", "{cos(2*Pi/7),1-2*sin(Pi/7)^2}", "{log(6),log(2)+log(3)}",
          "{sqrt(5+2*sqrt(6)),sqrt(2)+sqrt(3)}", "{sqrt(1+sqrt(2)),1/sqrt(sqrt(2)-1)}"}) {
        CAPTURE(spellings);
        const ex one = x - parse(spellings).op(0);
        const ex other = x - parse(spellings).op(1);
        const ex a = expand(one * (one - 2 * x));
        const ex b = expand(other * (x + 1));

        ex a_rest;
        ex b_rest;
        const ex common = poly_gcd(a, b, &a_rest, &b_rest);
        CHECK(are_associates(common, one));
        check_value(common * a_rest, a);
        check_value(common * b_rest, b);

        const ex lowest = poly_normal(a / b);
        check_value(lowest, a / b);
        CHECK(lowest.denom().expand().degree(x) == 1);

        const ex fractions = sqfree_parfrac(x / expand(one * other), x);
        check_value(fractions, x / pow(one, 2));
        CHECK(fractions.nops() == 2);

        const sqfree_root_parts root = sqfree_root(expand(one * b));
        CHECK(are_associates(root.outside, one));
        check_value(pow(root.outside, 2) * root.inside, one * b);
    }
}
