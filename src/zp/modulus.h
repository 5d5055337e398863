// Arithmetic on single residues modulo an odd number between 2^49 and 2^50.
#pragma once

#include "support/words.h"

namespace ginac_sqfree::zp {

/// A value in [0, p).
using Residue = std::uint64_t;

/// Every modulus has exactly this many bits, which leaves two spare in a 52-bit lane.
inline constexpr unsigned modulus_bits = 50;

/// This many products of residues may be added up before they are reduced.
inline constexpr std::size_t max_unreduced_products = 1024;

// The vector kernels call these members too. Forced inlining keeps the linker from choosing a copy
// that was compiled for an instruction set which the processor lacks.
struct Modulus {
    explicit Modulus(std::uint64_t value);

    /// x mod p for x < 2p, with no branch to mispredict.
    [[gnu::always_inline]] Residue fold(std::uint64_t x) const {
        return x - p + (p & -((x - p) >> 63));
    }
    [[gnu::always_inline]] Residue add(Residue a, Residue b) const { return fold(a + b); }
    [[gnu::always_inline]] Residue sub(Residue a, Residue b) const { return fold(a + p - b); }
    [[gnu::always_inline]] Residue neg(Residue a) const { return sub(0, a); }
    /// x mod p for x < 2^110, by Barrett's method.
    [[gnu::always_inline]] Residue reduce(Uint128 x) const {
        const auto quotient = (Uint128{static_cast<std::uint64_t>(x >> 48)} * reciprocal) >> 64;
        return fold(static_cast<std::uint64_t>(x) - static_cast<std::uint64_t>(quotient) * p);
    }
    [[gnu::always_inline]] Residue mul(Residue a, Residue b) const {
        return reduce(Uint128{a} * b);
    }
    Residue pow(Residue base, std::uint64_t exponent) const;
    /// 1 / a, for a prime to p.
    Residue inverse(Residue a) const;

    std::uint64_t p;
    std::uint64_t reciprocal;   ///< floor(2^112 / p)
    std::uint64_t word_inverse; ///< 1 / p mod 2^64
    Residue two_to_52;          ///< The Montgomery radix of 52-bit lanes.
    Residue two_to_64;          ///< The Montgomery radix of words.
};

} // namespace ginac_sqfree::zp
