// The identity that a decomposition claims, and the exact ways to check it.
#pragma once

#include "lift/proof/proof.h"
#include "poly/box.h"

namespace ginac_sqfree::lift {

/// scale * f = unit * the product of base^k. The two constants make the leading terms agree, and
/// over Q the scale is 1.
struct Claim {
    const poly::Ring& ring;
    const poly::Polynomial& f;
    const Pieces& pieces;
    const poly::Exponents& degrees; ///< Of both sides.
    poly::Integer scale;
    poly::Polynomial unit;
    std::size_t bits = 0; ///< Both sides' coordinates are at most 2^this in size.
};

// Each method comes with an estimate of its nanoseconds.

/// Dense: by transforms modulo enough primes.
bool holds_modulo_primes(const Claim& claim, const DigitTable& digits);
double cost_modulo_primes(const Claim& claim);

/// Dense and short, over Q: as one identity of big integers.
bool holds_as_integers(const Claim& claim);
double cost_as_integers(const Claim& claim);

/// Sparse: by multiplying out.
bool holds_when_expanded(const Claim& claim);
double cost_when_expanded(const Claim& claim);

} // namespace ginac_sqfree::lift
