// Every function, checked by value at negative and complex parameters. The coefficients are those
// whose branches GiNaC's own rewriting loses.
#include "helpers/cases.h"
#include "helpers/every_function.h"
#include "helpers/expect.h"

#include <map>

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

/// f = twice^2 * once, where twice = x - root and once is square-free, of degree 1 to 3.
struct Square {
    ex x, root, twice, once, f;
};

/// GiNaC's subs would rewrite the roots, so the polynomials of these results go by coefficients.
ex at(const ex& polynomial, const ex& x, const ex& value) {
    if (!polynomial.has(x))
        return polynomial;
    if (polynomial.is_equal(x))
        return value;
    pointer_to_map_function_2args<const ex&, const ex&> deeper(at, x, value);
    return polynomial.map(deeper);
}

void check_zero(const ex& e) {
    check_value(e + 1, 1);
}

using Check = std::function<void(const Square&, const ex&)>;

const std::map<std::string, Check>& checks() {
    const Check same = [](const Square& p, const ex& found) { check_value(found, p.f); };
    const Check inverse = [](const Square& p, const ex& found) { check_value(found * p.f, 1); };
    const Check list = [](const Square& p, const ex& found) {
        check_value(found.op(0) * product_of(found.op(1)), p.f);
        const auto is_twice = [&](const ex& entry) {
            return entry.op(0).has(p.x) && entry.op(1) == 2;
        };
        CHECK(std::count_if(found.op(1).begin(), found.op(1).end(), is_twice) == 1);
    };
    const auto is_multiple = [](const Square& p, const ex& a, const ex& b) {
        check_value(a * at(b, p.x, 11), b * at(a, p.x, 11));
    };
    static const std::map<std::string, Check> all{
        {"exact_decimals", same},
        {"sqfree_gs", same},
        {"poly_normal", same},
        {"poly_factor", same},
        {"sqfree_list", list},
        {"poly_factor_list", list},
        {"sqfree_parfrac", inverse},
        {"poly_parfrac", inverse},
        {"is_sqfree", [](const Square&, const ex& found) { CHECK(found.is_zero()); }},
        {"poly_discriminant", [](const Square&, const ex& found) { check_zero(found); }},
        {"sqfree_part", [=](const Square& p, const ex& r) { is_multiple(p, r, p.twice * p.once); }},
        {"poly_gcd", [=](const Square& p, const ex& g) { is_multiple(p, g, p.twice); }},
        {"poly_resultant",
         [](const Square& p, const ex& found) {
             check_value(pow(found, 2), pow(at(p.f, p.x, 7), 2));
         }},
        {"rootmult_poly",
         [](const Square& p, const ex& M_f) { check_value(at(M_f, p.x, p.root), 2); }},
        {"sqfree_steps",
         [](const Square& p, const ex& steps) {
             const ex r = steps.op(0).rhs();
             check_value(r.diff(ex_to<symbol>(p.x)) * steps.op(2).rhs() + r * steps.op(3).rhs(), 1);
             check_value(at(steps.op(5).rhs(), p.x, p.root), 2);
         }},
        {"sqfree_root",
         [](const Square& p, const ex& parts) {
             CHECK(parts.op(0).has(p.x));
             check_value(pow(parts.op(0), 2) * parts.op(1), p.f);
         }},
        {"poly_roots",
         [=](const Square& p, const ex& roots) {
             ex product = 1;
             for (const ex& root : roots)
                 product *= pow(p.x - root.op(0), root.op(1));
             is_multiple(p, product, p.f);
         }},
        {"poly_residues",
         [](const Square& p, const ex& found) {
             ex sum = found.op(0);
             for (const ex& term : found.op(1))
                 sum += term.op(2) * pow(p.x - term.op(0), -term.op(1));
             check_value(sum * p.f, 1);
         }},
        {"sqfree_hermite", [](const Square& p, const ex& parts) {
             check_value((parts.op(0).diff(ex_to<symbol>(p.x)) + parts.op(1)) * p.f, 1);
         }}};
    return all;
}

ex draw_coefficient(Draw& draw) {
    static parser reader(symtab{{"y", parse("y")}, {"z", parse("z")}, {"p", possymbol("p")}});
    return reader(draw.among<const char*>({"y",
                                           "z",
                                           "p",
                                           "1/y",
                                           "y/z",
                                           "1+I*Pi",
                                           "I*Pi*y",
                                           "Pi*(Euler+I*Pi)",
                                           "I*p",
                                           "p*(1+I*p)",
                                           "(1/y)^(-1/2)",
                                           "(1/y)^(-2/3)",
                                           "sqrt(y/z)",
                                           "sqrt(Pi/y)",
                                           "sqrt(p*y)",
                                           "sqrt(y*(1+I*Pi))",
                                           "sqrt(I*p*z)",
                                           "(1/(Pi-4))^(-1/2)",
                                           "log(I*Pi)",
                                           "exp(I*p)",
                                           "sin(sqrt(y*(1+I*Pi)))",
                                           "cos(sqrt(y*(1+I*Pi)))",
                                           "sin(sqrt(I*p*y))"}));
}

} // namespace

TEST_CASE("every function keeps values on every branch", "[soak]") {
    const ex x = parse("x");
    int calls = 0;
    int refusals = 0;
    for_each_case(40, [&](Draw& draw) {
        const ex root = 2 + draw_coefficient(draw);
        const ex lead = draw.one_in(2) ? draw_coefficient(draw) : 1;
        const ex once =
            lead * pow(x, draw.between(1, 3)) - (draw.one_in(4) ? 1 : draw_coefficient(draw));
        const ex twice = x - root;
        const ex square = draw.one_in(2) ? pow(twice, 2) : x * x - 2 * x * root + root * root;
        const Square planted{x, root, twice, once, square * once};
        for (const Registered& function : registered_functions()) {
            CAPTURE(function.name, planted.f);
            const Check& check = checks().at(std::string(function.name));
            const ex input = wants_poles(function) ? 1 / planted.f : planted.f;
            ++calls;
            try {
                check(planted,
                      call(function, input, (x - 7) * (function.name == "poly_gcd" ? twice : 1)));
            } catch (const std::invalid_argument&) {
                ++refusals; // Some of these roots are related in a way that depends on the branch.
            }
        }
    });
    CHECK(refusals * 4 < calls + 100);
}

TEST_CASE("roots and logarithms that GiNaC takes for positive or real keep their branches") {
    const ex x = parse("x");
    for (const char* text : {"(x-1)*(a*x^3-1)", "(x-1)*(x^2+Pi*(Euler+I*Pi))"})
        checks().at("poly_residues")({x, 0, 0, 0, parse(text)},
                                     call("poly_residues", {1 / parse(text), x}));

    const ex square = parse("x^2+2*sin(sqrt(y*(1+I*Pi)))*x+1-cos(sqrt(y*(1+I*Pi)))^2");
    check_value(sqfree_gs(square, x), square);
    CHECK_FALSE(is_sqfree(square, x));
    const ex quotient = parse("(x+exp(sqrt(y*(1+I*Pi))))/(x+exp(sqrt(y)*sqrt(1+I*Pi)))");
    check_value(poly_normal(quotient), quotient);

    const auto middle_root = [](const char* f) {
        return ex_to<numeric>(poly_roots(parse(f))[1].value);
    };
    CHECK(abs(middle_root("x^3-x-log(log(I*Pi)-log((I-1/10^40)*Pi)-1)") - 1.2391 * I) < 1e-4);
    // The argument lies 10^-60 above the cut, where the imaginary part of Li2 is +Pi*log(2).
    const numeric z = middle_root("x^3-x-Li2(2+I*(1-cos(1/10^30)))");
    CHECK(abs((z * z * z - z).imag() - 2.177586090303602) < 1e-12);
}
