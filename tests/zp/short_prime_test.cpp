// The test for square-freeness modulo the short prime, against the plain gcd.
#include "zp/short_prime.h"

#include "helpers/catch.h"
#include "helpers/kernels.h"
#include "helpers/schoolbook.h"

using namespace sqfree_test;

namespace {

constexpr zp::Residue p = zp::short_prime;
const Schoolbook plain{p};

bool is_square_free(const zp::Poly& f) {
    zp::Poly derivative;
    for (std::size_t i = 1; i < f.size(); ++i)
        derivative.push_back(plain.mul(f[i], i));
    zp::trim(derivative);
    return plain.gcd(f, derivative).size() == 1;
}

/// With any representative of each residue.
bool verdict_on(const zp::Poly& f, Draw& draw) {
    std::vector<zp::ShortResidue> unreduced;
    for (const zp::Residue value : f)
        unreduced.push_back(static_cast<zp::ShortResidue>(static_cast<int>(value) +
                                                          zp::short_prime * draw.between(-2, 1)));
    return zp::is_square_free_modulo_short_prime(unreduced);
}

} // namespace

TEST_CASE("the short prime tells square-free images from others") {
    for_each_kernel([] {
        Draw draw(1);
        for (const std::size_t size : around({3, 32, 64, 200}))
            for (const Fill fill : all_fills)
                for (const std::uint64_t sparsity : {1, 4, 50}) {
                    CAPTURE(size, fill, sparsity);
                    zp::Poly f = draw_residues(draw, p, size, fill);
                    for (std::size_t i = 1; i + 1 < size; ++i)
                        f[i] = draw.one_in(sparsity) ? f[i] : 0;
                    REQUIRE(verdict_on(f, draw) == is_square_free(f));
                    const zp::Poly twice = draw_residues(draw, p, 2 + draw.below(size));
                    REQUIRE_FALSE(verdict_on(plain.product(f, plain.product(twice, twice)), draw));
                }
    });
}

TEST_CASE("an image that loses its degree proves nothing") {
    Draw draw(1);
    CHECK(verdict_on({1, 3, 1}, draw));
    CHECK_FALSE(verdict_on({1, 3, 0}, draw));
}
