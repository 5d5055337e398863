// Coefficient types for inner loops: double words, quadruple words, or CLN's integers.
#pragma once

#include "poly/integer.h"

#include <array>

namespace ginac_sqfree::poly {

/// Arithmetic modulo 2^256, which is exact on signed values that stay in range.
struct Int256 {
    std::array<std::uint64_t, 4> words{};

    friend Int256 operator+(const Int256& a, const Int256& b) {
        Int256 sum;
        Uint128 carry = 0;
        for (std::size_t i = 0; i < 4; ++i, carry >>= 64)
            sum.words[i] = static_cast<std::uint64_t>(carry += Uint128{a.words[i]} + b.words[i]);
        return sum;
    }
    friend Int256 operator*(const Int256& a, const Int256& b) {
        Int256 product;
        for (std::size_t i = 0; i < 4; ++i) {
            Uint128 carry = 0;
            for (std::size_t j = 0; i + j < 4; ++j, carry >>= 64)
                product.words[i + j] = static_cast<std::uint64_t>(
                    carry += Uint128{a.words[i]} * b.words[j] + product.words[i + j]);
        }
        return product;
    }
    friend bool operator!=(const Int256& a, const Int256& b) {
        std::uint64_t differences = 0;
        for (std::size_t i = 0; i < 4; ++i)
            differences |= a.words[i] ^ b.words[i];
        return differences != 0;
    }
};

/// A value of the type holds the integers of at most this many bits, as Limbs counts them.
template <class Value>
inline constexpr std::size_t bits_of = std::is_same_v<Value, Integer> ? ~std::size_t{0}
                                                                      : 8 * sizeof(Value) - 1;

/// For x in range.
template <class Value>
Value narrowed(const Integer& x) {
    if constexpr (std::is_same_v<Value, Int128>) {
        return to_int128(x);
    } else if constexpr (std::is_same_v<Value, Int256>) {
        const Limbs limbs(x);
        return {{limbs[0], limbs[1], limbs[2], limbs[3]}};
    } else {
        return x;
    }
}

inline Integer widened(Int128 x) {
    return from_int128(x);
}
inline Integer widened(const Int256& x) {
    return from_limbs(x.words.data(), x.words.size());
}
inline const Integer& widened(const Integer& x) {
    return x;
}

} // namespace ginac_sqfree::poly
