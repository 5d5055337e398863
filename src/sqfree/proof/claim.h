// The identity that a decomposition claims, and the exact ways to check it.
#pragma once

#include "poly/box.h"
#include "sqfree/proof/proof.h"

namespace ginac_sqfree::sqfree {

/// scale * f = unit * the product of base^k. The two constants make the leading terms agree, and
/// over Q the scale is 1.
struct Claim {
    const poly::Ring& ring;
    const poly::Polynomial& f;
    const Pieces& pieces;
    const poly::Exponents& degrees; ///< Of both sides.
    Integer scale;
    poly::Polynomial unit;
    std::size_t bits = 0; ///< Both sides' coordinates are at most 2^this in size.
};

/// Dense: by transforms modulo enough primes.
bool holds_modulo_primes(const Claim& claim, const modular::DigitTable& digits);
/// Its work in products of words, which is infinite if its transforms would not fit in memory.
double work_modulo_primes(const Claim& claim);

/// Sparse: by multiplying out. Nothing if that takes more than so many products of words.
std::optional<bool> holds_when_expanded(const Claim& claim, double most_work);

} // namespace ginac_sqfree::sqfree
