// Formula B modulo a prime.
#include "sqfree/steps_modular.h"

#include "helpers/catch.h"
#include "helpers/schoolbook.h"
#include "sqfree/algorithm.h"
#include "zp/gcd.h"

#include <map>

using namespace sqfree_test;
using zp::Poly;

namespace {

/// The degree of each P_k, by k.
using Degrees = std::map<zp::Multiplicity, std::size_t>;
using PartMap = std::map<zp::Multiplicity, Poly>;

PartMap by_multiplicity(const zp::Parts& parts) {
    PartMap result;
    for (const zp::Part& part : parts) {
        REQUIRE((result.empty() || result.rbegin()->first < part.k));
        result[part.k] = part.P_k;
    }
    return result;
}

} // namespace

TEST_CASE("planted parts come back modulo a prime") {
    std::vector<Degrees> shapes{{{1, 1}},
                                {{1, 900}},
                                {{7, 1}},
                                {{2, 450}},
                                {{1, 1}, {2, 1}, {3, 1}, {4, 1}},
                                {{1, 800}, {2, 2}},
                                {{1, 300}, {2, 3}, {5, 2}, {9, 1}},
                                {{1, 2}, {700, 1}},
                                {{299, 1}, {300, 2}},
                                {{1, 220}, {2, 220}, {3, 220}, {4, 220}},
                                {}};
    for (zp::Multiplicity k = 1; k <= 30; ++k)
        shapes.back()[k] = 1 + k % 2;

    Draw draw(9);
    for_each_field([&](const zp::Field& field, const Schoolbook& plain) {
        for (std::size_t shape = 0; shape < shapes.size(); ++shape) {
            CAPTURE(shape);
            PartMap planted;
            std::vector<zp::Multiplicity> multiplicities;
            Poly f{12345};
            for (const auto& [k, degree] : shapes[shape]) {
                planted[k] = plain.monic(draw_residues(draw, field.p, degree + 1));
                multiplicities.push_back(k);
                for (zp::Multiplicity i = 0; i < k; ++i)
                    f = plain.product(f, planted[k]);
            }
            REQUIRE((by_multiplicity(ginac_sqfree::sqfree::decompose(field, f)) == planted));
            REQUIRE((by_multiplicity(ginac_sqfree::sqfree::decompose_like(
                         field, f, multiplicities)) == planted));
        }
    });
}

// The lifting recognises an unlucky image by this degree.
TEST_CASE("wrongly expected multiplicities still give the degree of the radical") {
    Draw draw(10);
    for_each_field([&](const zp::Field& field, const Schoolbook& plain) {
        for (const std::size_t simple_degree : {1U, 60U}) {
            Poly f = draw_residues(draw, field.p, simple_degree + 1);
            for (const zp::Residue root : {2U, 2U, 3U, 3U, 3U, 3U})
                f = plain.product(f, {root, 1});
            for (const std::vector<zp::Multiplicity>& known :
                 {std::vector<zp::Multiplicity>{1}, {3}, {1, 2}, {2, 5}, {1, 2, 3, 4, 5}}) {
                std::size_t degree = 0;
                for (const zp::Part& part : ginac_sqfree::sqfree::decompose_like(field, f, known))
                    degree += zp::degree(part.P_k);
                CHECK(degree == simple_degree + 2);
            }
        }
    });
}

TEST_CASE("each formula modulo a prime takes each multiplicity at its root") {
    for_each_field([](const zp::Field& field, const Schoolbook& plain) {
        // For f = (x + 1)^2 (x + 4)^9, P / r = 2 / (x + 1) + 9 / (x + 4).
        const Poly r{4, 5, 1};
        const Poly g = zp::inverse_mod(field, {5, 2}, r).value();
        for (const auto method : {ginac_sqfree::formula::A, ginac_sqfree::formula::B}) {
            const Poly M_f = ginac_sqfree::sqfree::step_b(field, {17, 11}, g, r, method);
            CHECK(M_f.size() == 2);
            CHECK(plain.value(M_f, field.p - 1) == 2);
            CHECK(plain.value(M_f, field.p - 4) == 9);
        }
    });
}
