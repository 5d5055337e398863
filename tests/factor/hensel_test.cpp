// Factors modulo a prime, and their lifting.
#include "factor/adic_factors.h"
#include "helpers/cases.h"
#include "helpers/kernels.h"
#include "modular/images/residue.h"
#include "zp/factor.h"
#include "zp/multiply.h"

using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

zp::Poly draw_monic(Draw& draw, const zp::Field& field, int degree) {
    zp::Poly f;
    for (int i = 0; i < degree; ++i)
        f.push_back(draw.one_in(4) ? field.p - 1 - draw.below(1000) : draw.below(field.p));
    f.push_back(1);
    return f;
}

} // namespace

TEST_CASE("long products modulo an ordinary prime have the right values") {
    Random random;
    for_each_kernel([&] {
        for_each_case(4, [&](Draw& draw) {
            const zp::Field field(zp::ordinary_prime(random));
            const zp::Poly a = draw_monic(draw, field, draw.between(500, 1500));
            const zp::Poly b = draw_monic(draw, field, draw.between(500, 1500));
            const auto value = [&](const zp::Poly& f) {
                return zp::evaluate(field, f, zp::Residues{12345})[0];
            };
            REQUIRE(value(zp::multiply(field, a, b)) == field.mul(value(a), value(b)));
        });
    });
}

TEST_CASE("the factors modulo a prime do not split again, and lift to any power") {
    Random random;
    for_each_case(60, [&](Draw& draw) {
        const zp::Field field(draw.one_in(2) ? zp::PrimeStream().next()
                                             : zp::ordinary_prime(random));
        zp::Poly f{1};
        for (int count = draw.between(2, 6); count > 0; --count)
            f = zp::multiply(field, f, draw_monic(draw, field, draw.among<int>({1, 2, 2, 3, 12})));
        const zp::DistinctDegrees split(field, f);
        const std::vector<zp::Poly> factors = split.factors(random);
        REQUIRE(factors.size() == split.degrees().size());
        for (const zp::Poly& each : factors)
            REQUIRE(zp::DistinctDegrees(field, each).degrees().size() == 1);

        const poly::Dense whole(f.begin(), f.end());
        const factor::FactorTree tree(field, factors);
        factor::AdicFactors lifted(tree, whole);
        for (const int bits : {draw.between(1, 3000), draw.between(1, 6000)}) {
            lifted.raise_to(static_cast<std::size_t>(bits));
            poly::Dense product{1};
            for (std::size_t i = 0; i < lifted.size(); ++i)
                product = poly::multiply(product, lifted[i]);
            for (Integer& coefficient : product)
                coefficient = cln::mod(coefficient, lifted.modulus());
            REQUIRE(bit_size(lifted.modulus()) > static_cast<std::size_t>(bits));
            REQUIRE((product == whole));
        }
    });
}
