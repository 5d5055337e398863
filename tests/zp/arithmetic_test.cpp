// Products and quotients on both sides of each change of method.
#include "helpers/catch.h"
#include "helpers/schoolbook.h"
#include "zp/divide.h"
#include "zp/multiply.h"

using namespace sqfree_test;
using zp::Poly;

TEST_CASE("products agree with schoolbook around every cut-off") {
    Draw draw(2);
    for_each_field([&](const zp::Field& field, const Schoolbook& plain) {
        const std::size_t cutoff = field.kernel.transform_cutoff;
        const auto sizes = around({1, zp::block, zp::convolution_margin, cutoff, 128, 256});
        for (const Fill fill : all_fills)
            for (const std::size_t m : sizes) {
                const Poly a = draw_residues(draw, field.p, m, fill);
                CAPTURE(fill, m);
                REQUIRE(zp::multiply(field, a, a) == plain.product(a, a));
                for (const std::size_t n : sizes) {
                    CAPTURE(n);
                    const Poly b = draw_residues(draw, field.p, n, fill);
                    REQUIRE(zp::multiply(field, a, b) == plain.product(a, b));
                }
            }
    });
}

TEST_CASE("slices of a product agree with schoolbook wherever they lie") {
    Draw draw(3);
    for_each_field([&](const zp::Field& field, const Schoolbook& plain) {
        const std::size_t cutoff = field.kernel.transform_cutoff;
        for (const Fill fill : {Fill::random, Fill::largest})
            for (const std::size_t m : around({4, cutoff, zp::max_unreduced_products})) {
                const Poly a = draw_residues(draw, field.p, m, fill);
                const Poly b = draw_residues(draw, field.p, m + draw.below(300), fill);
                Poly whole = plain.product(a, b);
                const std::size_t end = whole.size();
                whole.resize(end + 1000, 0);
                for (const std::size_t first : {std::size_t{0}, m - 1, b.size(), end - 1, end + 9})
                    for (const std::size_t count : around({1, 16, cutoff, 512})) {
                        CAPTURE(fill, m, b.size(), first, count);
                        REQUIRE(zp::product_slice(field, a, b, first, count) ==
                                zp::copy(zp::Span(whole).after(first).first(count)));
                    }
            }
    });
}

TEST_CASE("a product too long for schoolbook has the right values") {
    Draw draw(4);
    for_each_field([&](const zp::Field& field, const Schoolbook& plain) {
        for (const Fill fill : {Fill::random, Fill::largest}) {
            const Poly a = draw_residues(draw, field.p, 70'000, fill);
            const Poly b = draw_residues(draw, field.p, 65'537, fill);
            const zp::Residue point = draw.below(field.p);
            CHECK(plain.value(zp::multiply(field, a, b), point) ==
                  plain.mul(plain.value(a, point), plain.value(b, point)));
        }
    });
}

TEST_CASE("division recovers a planted quotient and remainder") {
    Draw draw(5);
    for_each_field([&](const zp::Field& field, const Schoolbook& plain) {
        const std::size_t cutoff = field.kernel.transform_cutoff;
        const std::size_t newton = field.kernel.newton_cutoff;
        auto sizes = around({48, newton, 2 * newton, cutoff, 2 * cutoff, 256});
        for (std::size_t size = 1; size <= 33; ++size)
            sizes.push_back(size);
        for (const std::size_t q_size : sizes)
            for (const std::size_t b_size : sizes) {
                const Fill fill = all_fills[draw.below(std::size(all_fills))];
                CAPTURE(q_size, b_size, fill);
                const Poly q = draw_residues(draw, field.p, q_size, fill);
                const Poly b = draw_residues(draw, field.p, b_size, fill);
                const Poly rest = draw_residues(draw, field.p, draw.below(b_size), fill);
                const Poly a = plain.sum(plain.product(q, b), rest);
                REQUIRE(zp::quotient(field, a, b) == q);
                REQUIRE(zp::remainder(field, a, b) == rest);
                REQUIRE(zp::remainder(field, rest, b) == rest);
            }
    });
}

TEST_CASE("products and powers in a quotient ring agree with schoolbook") {
    Draw draw(6);
    for_each_field([&](const zp::Field& field, const Schoolbook& plain) {
        for (const std::size_t n : around({2, 24, field.kernel.transform_cutoff, 128})) {
            CAPTURE(n);
            const Poly modulus = draw_residues(draw, field.p, n + 1);
            const zp::QuotientRing ring(field, modulus);
            const Poly a = draw_residues(draw, field.p, n);
            for (const std::size_t size : {std::size_t{0}, std::size_t{1}, n / 2, n}) {
                const Poly b = draw_residues(draw, field.p, size, Fill::extremes);
                REQUIRE(ring.multiply(a, b) == plain.remainder(plain.product(a, b), modulus));
            }
            Poly power{1};
            for (std::size_t i = 0; i < 3 * n; ++i)
                power = plain.remainder(plain.product(power, {7, 1}), modulus);
            REQUIRE(ring.power({7, 1}, 3 * n) == power);
        }
    });
}
