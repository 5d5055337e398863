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
    Integer scale;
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

struct ExpansionPlan {
    /// Multiplying by base^exponent, so many times.
    struct Stage {
        const poly::Polynomial* base;
        zp::Multiplicity exponent;
        zp::Multiplicity times;
    };

    explicit ExpansionPlan(const Claim& claim);

    std::vector<Stage> stages;
    double cost = 0;
    bool is_in_words = true;
};

/// Sparse: by multiplying out.
bool holds_when_expanded(const Claim& claim, const ExpansionPlan& plan);

} // namespace ginac_sqfree::lift
