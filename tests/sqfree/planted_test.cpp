// Planted decompositions over Q that are large in one way or another, compared exactly.
#include "helpers/draw_polynomial.h"
#include "helpers/expect.h"
#include "helpers/kernels.h"
#include "helpers/planted.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

struct FactorShape {
    int degree;
    int draws;
    int bits;
    int k;
};

/// Random factors this large are square-free and coprime but for a negligible chance.
void check_shape(int variable_count, const std::vector<FactorShape>& shapes) {
    Draw draw(1);
    const exvector variables = numbered_symbols(variable_count);
    ex f = numeric(-5, 3);
    lst expected;
    for (const auto& [degree, draws, bits, k] : shapes) {
        const ex base =
            normalised(draw_polynomial(draw, variables, degree, draws, bits), variables[0]);
        for (int i = 0; i < k; ++i)
            f = expand(f * base);
        expected.append(lst{base, k});
    }
    for_each_kernel([&] { check_list(f, lst{}, lst{numeric(-5, 3), expected}, formula::B); });
}

} // namespace

TEST_CASE("planted: dense in one variable") {
    check_shape(1, {{50, 150, 32, 1}, {50, 150, 32, 2}, {50, 150, 32, 3}, {50, 150, 32, 4}});
}

TEST_CASE("planted: square-free") {
    check_shape(1, {{1500, 300, 64, 1}});
    check_shape(10, {{6, 2000, 16, 1}});
}

TEST_CASE("planted: lopsided degrees, multiplicities and sizes") {
    check_shape(1, {{900, 400, 32, 1}, {2, 3, 32, 2}});
    check_shape(1, {{1, 1, 8, 1}, {150, 200, 32, 2}});
    check_shape(1, {{5, 9, 8, 1}, {2, 3, 8, 150}});
    check_shape(1, {{30, 60, 3000, 1}, {3, 5, 4, 3}});
    check_shape(1, {{6, 9, 4, 1}, {6, 9, 3000, 2}});
    check_shape(5, {{9, 400, 16, 1}, {1, 2, 16, 2}});
    check_shape(3, {{1, 2, 16, 1}, {6, 60, 16, 2}});
}

TEST_CASE("planted: a ladder of multiplicities") {
    std::vector<FactorShape> ladder;
    for (int k = 1; k <= 16; ++k)
        ladder.push_back({2, 3, 12, k});
    check_shape(1, ladder);
}

TEST_CASE("planted: wide coefficients") {
    check_shape(1, {{6, 15, 10'000, 1}, {6, 15, 10'000, 2}, {6, 15, 10'000, 3}});
    check_shape(3, {{3, 5, 1000, 1}, {3, 5, 1000, 2}});
    // One prime more or less decides at these sizes.
    for (int bits = 10; bits <= 130; bits += 3)
        check_shape(1, {{3, 9, bits, 2}, {2, 9, bits, 3}});
}

TEST_CASE("planted: dense in several variables") {
    check_shape(2, {{8, 200, 16, 1}, {8, 200, 16, 2}, {8, 200, 16, 3}});
    check_shape(3, {{4, 150, 16, 2}, {3, 150, 16, 3}});
}

TEST_CASE("planted: sparse in many variables") {
    check_shape(6, {{6, 5, 16, 1}, {6, 5, 16, 2}, {6, 4, 16, 3}});
    check_shape(12, {{8, 15, 16, 1}, {8, 15, 16, 2}});
    check_shape(4, {{3, 4, 16, 1}, {3, 3, 16, 10}});
    check_shape(3, {{400, 5, 16, 2}, {300, 4, 16, 3}});
    check_shape(50, {{9, 25, 16, 1}, {9, 20, 16, 2}});
}

TEST_CASE("planted: all of 50 variables in one repeated factor") {
    const exvector variables = numbered_symbols(50);
    const ex sum = add(variables);
    const ex product = mul(variables) + 1;
    check_list(expand(pow(sum, 2) * product), lst{}, lst{1, lst{lst{product, 1}, lst{sum, 2}}},
               formula::B);
}

TEST_CASE("planted: one variable of a far higher degree than the other") {
    check_list(expanded("(x^2+x*y^1000003+y+1)^2*(x+y)"), lst{},
               parse("{1,{{x+y,1},{x^2+x*y^1000003+y+1,2}}}"), formula::B);
}
