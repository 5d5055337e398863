// From residues modulo several primes to vectors of rational numbers.
#pragma once

#include "lift/remainders/rational_reconstruction.h"
#include "zp/primes.h"
#include "zp/residues.h"

#include <optional>

namespace ginac_sqfree::lift {

/// A vector's residues modulo each prime of a Remainders, in the same order.
using Images = std::vector<zp::Residues>;

/// Chinese remaindering over a growing set of primes.
class Remainders {
public:
    /// An attempt is due when the product reaches the expected bits, and seldom before.
    explicit Remainders(std::size_t expected_bits = 0) : expected_bits_(expected_bits) {}

    void add_prime(const zp::Modulus& prime);
    std::size_t primes() const { return primes_.size(); }

    /// Whether enough primes have come since the last attempt to make another. Attempts thin out
    /// geometrically, so that together they cost a few times the last.
    bool attempt_is_due();

    /// A guess at the vector with these images. A likely denominator saves primes, once they
    /// outweigh it.
    std::optional<RationalVector> reconstruct(const Images& images, const Integer& denominator = 1);

    /// The integers of least size with these images.
    std::vector<Integer> integers(const Images& images);

private:
    struct Entry {
        zp::Modulus prime;
        zp::Residue others; ///< The product of the other primes, modulo this one.
        zp::Residue weight; ///< The denominator in use, divided by that product.
    };

    void prepare();
    void weigh_by(const Integer& denominator);
    void build_tree(std::size_t node, std::size_t first, std::size_t count);
    Int128 leaf_sum(const Images& images, std::size_t i, std::size_t first,
                    std::size_t count) const;
    Integer tree_sum(const Images& images, std::size_t i, std::size_t node, std::size_t first,
                     std::size_t count) const;
    Integer least_remainder(const Images& images, std::size_t i) const;

    std::vector<Entry> primes_;
    Integer product_ = 1;
    std::size_t expected_bits_;
    std::size_t next_attempt_ = 1;
    /// Products of the primes: node n splits into 2n and 2n + 1, from node 1, for which product_
    /// stands. Both are empty until an attempt needs them.
    std::vector<Integer> tree_;
    zp::Residues inverse_others_;
};

} // namespace ginac_sqfree::lift
