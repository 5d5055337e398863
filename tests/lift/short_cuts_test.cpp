// The ways around the general lifting: each finds the factors where it applies, and gives up where
// its image lies.
#include "helpers/cases.h"
#include "helpers/convert.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"
#include "lift/decompose.h"
#include "lift/short_cuts/decompose_hensel.h"
#include "lift/short_cuts/decompose_words.h"
#include "lift/short_cuts/kronecker_substitution.h"
#include "lift/short_cuts/weighted_substitution.h"
#include "poly/monomials.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

using ShortCut = std::optional<lift::Pieces> (*)(const poly::Polynomial&, const zp::Field&,
                                                 const zp::Parts&);

ex list_of(const TestRing& in, const lift::Pieces& pieces) {
    lst list;
    for (const auto& [base, k] : pieces)
        list.append(lst{in.written(*base), k});
    return list;
}

/// The list that the short cut finds from the first prime, or 0.
ex lifted_by(ShortCut short_cut, const ex& f) {
    const TestRing in({parse("x")});
    const poly::Polynomial polynomial = in(f);
    const zp::Field field(zp::PrimeStream().next());
    const zp::Poly image =
        lift::univariate_image(field, polynomial, poly::degree_in(polynomial, 0));
    const std::optional<lift::Pieces> pieces =
        short_cut(polynomial, field, zp::decompose(field, image));
    return pieces ? list_of(in, *pieces) : 0;
}

ex draw_base(Draw& draw, int degree, int bits) {
    const ex x = parse("x");
    return normalised(draw_polynomial(draw, {x}, degree, 2 * degree, bits), x);
}

ex with_first_prime(const std::string& text) {
    return parse(text).subs(parse("N") == numeric(zp::PrimeStream().next().p));
}

} // namespace

TEST_CASE("Hensel lifting finds factors of any widths and any content") {
    const std::vector<std::vector<int>> shapes{{2}, {5}, {1, 2}, {2, 3}, {1, 2, 6}};
    for_each_case(150, [&](Draw& draw) {
        lst list;
        for (const int k : draw.among(shapes))
            list.append(lst{
                draw_base(draw, draw.between(1, 3), draw.among<int>({12, 24, 49, 100, 700, 4000})),
                k});
        const ex content = draw.among<ex>({1, -1, 6, -pow(7, 30), draw_integer(draw, 2000)});
        CAPTURE(list, content);
        REQUIRE(lifted_by(lift::decompose_hensel, content * product_of(list)).is_equal(list));
    });
}

TEST_CASE("lifting in words finds narrow factors, in one word or two") {
    Draw draw(1);
    for (const int bits : {6, 12})
        for (const int degree : {1, 4, 20}) {
            const lst list{lst{draw_base(draw, degree, bits), 1}, lst{draw_base(draw, 2, bits), 6}};
            CAPTURE(list);
            CHECK(lifted_by(lift::decompose_in_words, -3 * product_of(list)).is_equal(list));
        }
}

TEST_CASE("the short cuts from one prime refute what holds only modulo that prime") {
    for (const char* text :
         {"(x+1)^2+N", "(x+1)^5+N*x^2", "(x^2+1)^2+N*x", "(x^2+3)^2*(x+1)+N", "(x+1)*(x+1+N)*(x+2)",
          "(x+1)*(x+1+N)*(x+2)^3", "(x+2)^2*(x+3)^3+N*x", "(N+1)*x^2+2*x+1", "(x+1)^2+N*2^64"})
        for (const ShortCut short_cut : {lift::decompose_hensel, lift::decompose_in_words}) {
            CAPTURE(text);
            CHECK(lifted_by(short_cut, with_first_prime(text)).is_zero());
        }
}

TEST_CASE("a power modulo the short prime only is square-free, and it hides no square") {
    const ex simple = expanded("(x^70+x+1)^2+8191*x");
    check_square_free(simple);
    for (const std::string base : {"8191*x+1", "x+8191", "x-2^31", "3*x^2+1"})
        check_list(expanded("(x^140+x+1)*(" + base + ")^2"), lst{},
                   parse("{1,{{x^140+x+1,1},{" + base + ",2}}}"), formula::B);
}

TEST_CASE("flattening restores factors without a constant term, and no false ones") {
    const TestRing in({parse("x"), parse("y")});
    const auto by_flattening = [&](const ex& f) {
        const lift::KroneckerImage flat = lift::KroneckerImage::of(in.ring, in(f)).value();
        const std::optional<lift::Pieces> pieces =
            flat.restore(lift::decompose(in.ring, poly::share(flat.image())));
        return pieces ? list_of(in, *pieces) : 0;
    };
    for (const char* text : {"{{x+3*y,1},{2*x-y,2}}", "{{x+y^2,1},{x*y+2,2}}", "{{x^2+2*y,2}}",
                             "{{y+5,1},{x+3,2}}", "{{x+y+2,5}}"}) {
        check_entries(by_flattening(product_of(parse(text))), parse(text));
    }
    // Both factors vanish at x = y = 1, and so do their images at t = 1.
    for (const char* text : {"(x-1)*(y-1)", "(x-y)*(x+y-2)"}) {
        CHECK(by_flattening(parse(text)).is_zero());
        check_square_free(expanded(text));
    }
}

TEST_CASE("a weighted substitution guesses wide factors on their monomials, or gives up") {
    const TestRing in({parse("x"), parse("y"), parse("z")});
    const ex base = expanded("3^200*x*y+5^100*z^2-7^90*y+1");
    const auto guess = [&](const ex& cofactor, const ex& monomials) -> ex {
        const poly::Polynomial f = in(pow(base, 2) * cofactor);
        Random random;
        const lift::Grading grading = lift::find_grading(in.ring, {&f}, random);
        const lift::Support support{in(monomials), {}};
        const auto in_one_variable = [](const poly::Polynomial& image) {
            return lift::decompose({1, {}}, poly::share(image));
        };
        const auto candidates = lift::guess_by_substitution(
            grading.inputs[0], {1, 2}, {nullptr, &support}, 500, in_one_variable, random);
        return candidates ? in.written(*candidates->back()) : 0;
    };
    CHECK(guess(parse("x^3+2*y*z+5"), parse("x*y+z^2+y+1")).is_equal(base));
    CHECK(guess(parse("x^3+2*y*z+5"), parse("x*y+z^2+y^2+1")).is_zero());

    // At t = 1 the cofactor has a double root, whatever the weights.
    const ex unlucky = expanded("(x-1)*(y-z)");
    CHECK(guess(unlucky, parse("x*y+z^2+y+1")).is_zero());
    check_list(expand(pow(base, 2) * unlucky), lst{}, lst{1, lst{lst{unlucky, 1}, lst{base, 2}}},
               formula::B);
}
