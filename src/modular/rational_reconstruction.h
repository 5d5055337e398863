// Guessing a vector of rational numbers from its residues modulo one integer.
#pragma once

#include "integer/half_gcd.h"
#include "zp/modulus.h"

#include <algorithm>
#include <optional>

namespace ginac_sqfree::modular {

/// The bits by which a guess must fall short of a modulus of so many bits. A wrong guess costs a
/// failed proof, so the margin widens as work is invested; it also outgrows any coincidence.
inline std::size_t margin_for(std::size_t bits) {
    const std::size_t primes = (bits + zp::modulus_bits - 1) / zp::modulus_bits;
    return std::min<std::size_t>(6 + 8 * primes, 46) + primes / 8;
}

/// About the bits of the modulus that shows the widest factor over its top coefficient, in a
/// product of `factors` factors, repeats included. Heights and top coefficients both multiply.
inline std::size_t expected_modulus_bits(std::size_t height_bits, std::size_t top_bits,
                                         std::size_t factors) {
    const std::size_t bits = (height_bits + top_bits) / factors;
    return bits + margin_for(bits);
}

/// Fractions with the given residues, as their numerators and then their positive common
/// denominator. For the lower coefficients of a monic polynomial, that is the polynomial with its
/// denominators cleared. All these numbers are clearly smaller than the modulus.
///
/// It is a guess, to be proven; with a large enough modulus it is right. times(i, d) is the least
/// remainder of d times residue i. From a `denominator` of 1, a common factor of the result's
/// numbers divides a power of the modulus.
template <class Times>
std::optional<std::vector<Integer>> guess_fractions(std::size_t size, const Integer& modulus,
                                                    Integer denominator, Times times) {
    const std::size_t margin = margin_for(bit_size(modulus));
    const std::size_t most_bits = bit_size(modulus) - margin + 4;
    // The entries share most of their denominator, so once it is multiplied in they are integers.
    std::vector<Integer> result;
    result.reserve(size + 1);
    for (std::size_t i = 0; i < size; ++i) {
        Integer value = times(i, denominator);
        if (bit_size(value) > most_bits) {
            const std::optional<Integer> more = find_denominator(cln::abs(value), modulus, margin);
            if (!more)
                return std::nullopt;
            denominator = denominator * *more;
            if (bit_size(denominator) > most_bits)
                return std::nullopt;
            for (Integer& numerator : result)
                numerator = numerator * *more;
            value = times(i, denominator);
        }
        result.push_back(value);
    }
    result.push_back(denominator);
    return result;
}

} // namespace ginac_sqfree::modular
