// From residues modulo several primes to vectors of rational numbers.
#pragma once

#include "poly/integer.h"
#include "zp/primes.h"
#include "zp/residues.h"

#include <optional>

namespace ginac_sqfree::lift {

/// numerators / denominator, with a positive denominator.
struct RationalVector {
    std::vector<poly::Integer> numerators;
    poly::Integer denominator = 1;
};

/// A vector's residues modulo each prime of a Remainders, in the same order.
using Images = std::vector<zp::Residues>;

/// Chinese remaindering over a growing set of primes.
class Remainders {
public:
    void add_prime(const zp::Modulus& prime);
    std::size_t primes() const { return primes_.size(); }

    /// Whether enough primes have come since the last attempt to make another. Attempts thin out
    /// geometrically, so that together they cost a few times the last.
    bool attempt_is_due();

    /// A vector with these images whose numbers are clearly smaller than the primes' product.
    /// It is a guess, to be proven; with enough primes it is right. A known denominator saves
    /// primes.
    std::optional<RationalVector> reconstruct(const Images& images,
                                              const poly::Integer& denominator = 1);

private:
    struct Entry {
        zp::Modulus prime;
        zp::Residue others; ///< The product of the other primes, modulo this one.
        zp::Residue weight; ///< The denominator found so far, divided by that product.
    };

    const poly::Integer& build_tree(std::size_t node, std::size_t first, std::size_t count);
    Int128 leaf_sum(const Images& images, std::size_t i, std::size_t first,
                    std::size_t count) const;
    poly::Integer tree_sum(const Images& images, std::size_t i, std::size_t node, std::size_t first,
                           std::size_t count) const;
    poly::Integer least_remainder(const Images& images, std::size_t i) const;

    std::vector<Entry> primes_;
    poly::Integer product_ = 1;
    std::size_t next_attempt_ = 1;
    /// Products of the primes: node 1 has all, and node n splits into 2n and 2n + 1.
    /// Both are empty until an attempt needs them.
    std::vector<poly::Integer> tree_;
    zp::Residues inverse_others_;
};

} // namespace ginac_sqfree::lift
