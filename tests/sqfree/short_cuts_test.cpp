// The ways around the general lifting: each finds the factors where it applies, and gives up where
// its image lies.
#include "helpers/cases.h"
#include "helpers/convert.h"
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"
#include "poly/monomials.h"
#include "sqfree/methods.h"
#include "sqfree/steps_modular.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

ex list_of(const TestRing& in, const sqfree::Pieces& pieces) {
    lst list;
    for (const auto& [base, k] : pieces)
        list.append(lst{in.written(*base), k});
    return list;
}

/// The list that Hensel lifting finds from the first prime, or 0.
ex lifted(const ex& f) {
    const TestRing in({parse("x")});
    const poly::Polynomial polynomial = in(f);
    const zp::Field field(zp::PrimeStream().next());
    const zp::Poly image = modular::univariate_image(
        field, polynomial, modular::residues_of(field, polynomial), poly::degree_in(polynomial, 0));
    const std::optional<sqfree::Pieces> pieces =
        sqfree::decompose_hensel(polynomial, field, sqfree::decompose(field, image));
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
        REQUIRE(lifted(content * product_of(list)).is_equal(list));
    });
}

TEST_CASE("Hensel lifting refutes what holds only modulo its prime") {
    for (const char* text :
         {"(x+1)^2+N", "(x+1)^5+N*x^2", "(x^2+1)^2+N*x", "(x^2+3)^2*(x+1)+N", "(x+1)*(x+1+N)*(x+2)",
          "(x+1)*(x+1+N)*(x+2)^3", "(x+2)^2*(x+3)^3+N*x", "(N+1)*x^2+2*x+1", "(x+1)^2+N*2^64"}) {
        CAPTURE(text);
        CHECK(lifted(with_first_prime(text)).is_zero());
    }
}

TEST_CASE("a power modulo the short prime only is square-free, and it hides no square") {
    const ex simple = expanded("(x^70+x+1)^2+8191*x");
    check_square_free(simple);
    for (const std::string base : {"8191*x+1", "x+8191", "x-2^31", "3*x^2+1"})
        check_list(expanded("(x^140+x+1)*(" + base + ")^2"), lst{},
                   parse("{1,{{x^140+x+1,1},{" + base + ",2}}}"), formula::B);
}
