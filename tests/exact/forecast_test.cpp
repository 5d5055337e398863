// The forecast of the steps with parameters, alone.
#include "exact/forecast.h"

#include "helpers/convert.h"
#include "helpers/expect.h"
#include "support/limits.h"

using namespace ginac_sqfree;
using namespace sqfree_test;
using poly::Polynomial;

TEST_CASE("a forecast counts monomials, since the steps divide out algebraic constants") {
    const TestRing in({parse("x"), parse("a"), parse("b")}, true);
    const auto square_on_images = [&](const char* text) {
        const Polynomial a = in(parse(text));
        exact::check_on_images(in.ring, 0, 1, [&](exact::ImageArithmetic& images) {
            images.times(images.admit(a), images.admit(a));
        });
    };
    // 91^2 and 111^2 monomials, whose squares lie on both sides of 10^8.
    CHECK_NOTHROW(square_on_images("(1+2*I)*(a+1)^90*(b+1)^90"));
    CHECK_THROWS_AS(square_on_images("(a+1)^110*(b+1)^110"), LimitError);
}
