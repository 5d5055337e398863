// Big integers as words, and the arithmetic on them that replaces CLN's, against CLN.
#include "helpers/assigned.h"
#include "helpers/catch.h"
#include "helpers/draw.h"
#include "integer/divide_barrett.h"
#include "integer/fraction.h"
#include "integer/half_gcd.h"

#include <utility>

using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

/// Positive and of exactly so many bits. Runs of equal bits strain carries and estimates.
Integer draw_natural(Draw& draw, std::size_t bits) {
    const bool has_runs = draw.one_in(3);
    std::vector<std::uint64_t> words(bits / 64 + 1);
    for (std::uint64_t& word : words)
        word = has_runs && !draw.one_in(6) ? -draw.below(2) : draw.word();
    const Integer top = shifted_left(1, bits - 1);
    return top + cln::logand(from_limbs(words.data(), words.size()), top - 1);
}

} // namespace

TEST_CASE("the words of an integer are its two's complement, in place or copied") {
    for (const bool in_place : {Limbs::reads_in_place(), false}) {
        const Assigned setting(Limbs::reads_in_place(), in_place);
        for (long bits = 0; bits <= 260; ++bits)
            for (const int sign : {1, -1})
                for (const int offset : {-1, 0, 1}) {
                    CAPTURE(in_place, bits, sign, offset);
                    const Integer x = cln::ash(Integer(sign), bits) + offset;
                    const Limbs limbs(x);
                    REQUIRE(limbs.bits() == cln::integer_length(x));
                    for (std::size_t i = 0; i < 6; ++i)
                        REQUIRE(limbs[i] ==
                                cln::cl_I_to_ulong(cln::ldb(x, cln::cl_byte(64, 64 * i))));
                    const std::uint64_t padded[] = {limbs[0], limbs[1], limbs[2],
                                                    limbs[3], limbs[4], limbs[5]};
                    REQUIRE((from_limbs(padded, std::size(padded)) == x));
                    if (bits < 127)
                        REQUIRE((from_int128(to_int128(x)) == x));
                }
    }
}

TEST_CASE("a product of fractions is CLN's, in lowest terms") {
    Draw draw(3);
    const auto natural = [&] {
        return draw_natural(draw, 1 + draw.below(draw.one_in(2) ? 3 : 200));
    };
    for (int i = 0; i < 500; ++i) {
        const Rational shared = Rational(natural()) / natural();
        const Rational a = shared * (natural() - 1) / natural();
        const Rational b = -natural() / shared / natural();
        REQUIRE((times_fraction(a, b) == a * b));
    }
}

TEST_CASE("a divisor gives CLN's quotients and remainders") {
    Draw draw(1);
    for (const std::size_t bits : {1, 2, 64, 700, 5999, 6000, 12'001, 40'000}) {
        // One divisor serves all quotients, so its reciprocal has to grow and is later too long.
        const Integer d = draw_natural(draw, bits);
        const Divisor divisor(d);
        for (const std::size_t quotient_bits : {1, 100, 2999, 3001, 6000, 13'000, 90'000, 4000}) {
            CAPTURE(bits, quotient_bits);
            const Integer q = draw_natural(draw, quotient_bits) * (draw.one_in(2) ? 1 : -1);
            REQUIRE((divisor.exact_quotient(q * d) == q));
            for (const Integer& rest : {Integer(1), d - 1, cln::floor1(d, 3)}) {
                const Integer x = q * d + rest;
                REQUIRE(divisor.exact_quotient(x).has_value() == cln::zerop(cln::mod(x, d)));
                const Integer reduced = divisor.reduce(x);
                REQUIRE((cln::abs(reduced) < d && cln::zerop(cln::mod(x - reduced, d))));
                const Integer least = divisor.least_remainder(x);
                REQUIRE((2 * cln::abs(least) <= d && cln::zerop(cln::mod(x - least, d))));
            }
        }
    }
}

TEST_CASE("the gcd is CLN's, whatever the quotients") {
    Draw draw(2);
    for (int round = 0; round < 120; ++round) {
        CAPTURE(round);
        // Euclid's algorithm run backwards, with short quotients and now and then a long one.
        Integer a = draw_natural(draw, draw.among<std::size_t>({1, 60, 999, 1100, 20'000}));
        const Integer common = a;
        Integer b = 0;
        const std::size_t longest = draw.among<std::size_t>({1, 3, 34, 70, 5000});
        const std::size_t bits = bit_size(a) + (round % 20 == 0 ? 60'000 : draw.below(3000));
        while (bit_size(a) < bits)
            b = std::exchange(a, a * draw_natural(draw, 1 + draw.below(longest)) + b);
        REQUIRE((big_gcd(a, -b) == common));
        REQUIRE((big_gcd(b, a + 1) == cln::gcd(b, a + 1)));
    }
}

TEST_CASE("a fraction is found from its residue, and a random residue shows none") {
    Draw draw(3);
    for (const std::size_t bits : {5, 15, 35, 60, 64, 200, 3000, 30'000})
        for (int round = 0; round < (bits < 1000 ? 40 : 3); ++round) {
            CAPTURE(bits, round);
            const std::size_t margin = bits < 30 ? 20 : 40;
            const Integer modulus = draw_natural(draw, 2 * bits + margin + 4);
            Integer above = draw_natural(draw, bits + bits / 2 * draw.below(2));
            Integer below = draw_natural(draw, 2 * bits - bit_size(above));
            Integer inverse;
            Integer unused;
            while (cln::xgcd(below, modulus, &inverse, &unused) != 1)
                below = below - 1;
            while (cln::gcd(above, below) != 1)
                above = above - 1;
            REQUIRE(
                (find_denominator(cln::mod(above * inverse, modulus), modulus, margin) == below));
            Integer noise = 0;
            while (noise < modulus)
                noise = shifted_left(noise, 64) + draw.word();
            REQUIRE_FALSE(find_denominator(cln::mod(noise, modulus), modulus, margin));
        }
}
