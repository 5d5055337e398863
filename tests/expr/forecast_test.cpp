// The forecast alone, on nested forms at the last level that fits the limit and the first that
// does not. Expanding the former takes seconds.
#include "expr/forecast.h"

#include "helpers/expect.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

bool is_foreseen(const ex& f) {
    expr::Syntax syntax = expr::parse(f);
    const expr::Generators generators = expr::find_generators(syntax.atoms.list(), {});
    return expr::foreseen_excess(syntax, generators, expr::NodeValues(syntax.nodes)).has_value();
}

} // namespace

TEST_CASE("the first level past the limit is foreseen, and the one before it is not") {
    const auto [step, levels] = GENERATE(table<const char*, int>({{"h^2+1", 15},
                                                                  {"h^2+h", 15},
                                                                  {"h^2+1/3", 15},
                                                                  {"h^2+y", 10},
                                                                  {"h^2+y*h+z", 8},
                                                                  {"h^2+x*h", 16},
                                                                  {"(h+1)/(h^2+2)", 15},
                                                                  {"(h+1)^3-h^3", 14}}));
    CAPTURE(step, levels);
    CHECK_FALSE(is_foreseen(nested(step, levels)));
    CHECK(is_foreseen(nested(step, levels + 1)));
}

TEST_CASE("excess is foreseen over number fields, with strides, and in a later factor") {
    CHECK(is_foreseen(nested("h^2+I", 16)));
    CHECK(is_foreseen(nested("h^2+2^(1/3)*h+x", 16)));
    CHECK(is_foreseen(nested("h^2+1", 17, "x^64")));
    CHECK(is_foreseen(parse("((x+1)^40000+1)*((x+2)^1000000000+1)*((x+3)^40000+1)")));
}

TEST_CASE("excess is foreseen at the end of a long chain that grows slowly") {
    CHECK_FALSE(is_foreseen(nested("h*(x+y+z+w+1)+y", 40)));
    CHECK(is_foreseen(nested("h*(x+y+z+w+1)+y", 120)));
}

TEST_CASE("a shared factor is seen whichever of its multiples came and went before") {
    // Signs and the order of terms depend on the symbols.
    for (int round = 0; round < 30; ++round) {
        const symbol x;
        const symbol z;
        const auto zero_from = [](const ex& u) {
            return pow(u * u + 1, 2) - pow(u, 4) - 2 * u * u - 1;
        };
        const ex u = pow(pow(x + 2, 2) - x * x - 3 * x - 3, 2) + z;
        const ex v = pow(2 * x + 2 + zero_from(u), 2) + z;
        const ex p = x + 1 + zero_from(v);
        const ex q = 2 * x + 2 + zero_from(p);
        CHECK_FALSE(is_foreseen(pow(p, 100'000) + pow(q, 100'000) * z));
    }
}

TEST_CASE("no excess is foreseen where terms cancel or a factor is shared") {
    // Homogeneous in disguise, x in disguise, and a multiple in disguise.
    CHECK_FALSE(is_foreseen(parse("((x+y)^1000+1-(x+1)^2+x^2+2*x)^20+1")));
    CHECK_FALSE(is_foreseen(parse("((x+1)^1200-(x^2+2*x+1)^600+x)^1000000+1")));
    CHECK_FALSE(is_foreseen(parse("x*((x+1)^100+1)^100000+((x^2+2*x+1)^50+1)^100000")));
    CHECK_FALSE(is_foreseen(parse("x*((x+1)^100+1)^100000+((2*x+2)*(x+1)^99+y-(y-2))^100000")));
    CHECK(is_foreseen(parse("x*((x+1)^100+1)^100000+((x^2+2*x+1)^50+2)^100000")));
}
