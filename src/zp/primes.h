// The primes of the modular algorithms.
#pragma once

#include "zp/modulus.h"

namespace ginac_sqfree::zp {

/// A prime p = 1 mod 2^two_adicity.
struct Prime : Modulus {
    unsigned two_adicity;
    Residue two_power_root; ///< Of order 2^two_adicity.

    bool has_transforms() const { return two_adicity > 1; }
    /// A root of unity of order 2^log_order. Each is the square of the next.
    Residue root_of_two_power_order(unsigned log_order) const;
};

/// A prime of no special form, modulo which roots of unity are as scarce as usual. It has no
/// transforms of its own.
Prime ordinary_prime(Random& random);

/// A fixed sequence of distinct primes, all 1 modulo a given odd number. Those with the highest
/// power of two in p - 1 come first. The primes found are kept for later calls.
class PrimeStream {
public:
    explicit PrimeStream(std::uint64_t odd_order = 1);
    /// The reference stays valid. Throws std::length_error at the end of the sequence.
    const Prime& next();

private:
    struct Table;
    Table* table_;
    std::size_t position_ = 0;
};

} // namespace ginac_sqfree::zp
