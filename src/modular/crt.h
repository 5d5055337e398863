// From residues modulo several primes to vectors of rational numbers.
#pragma once

#include "modular/rational_reconstruction.h"
#include "zp/primes.h"
#include "zp/residues.h"

#include <optional>

namespace ginac_sqfree::modular {

/// Several vectors of residues.
using Images = std::vector<zp::Residues>;

/// Collects the residues of some vectors, one prime at a time. The Chinese remainder theorem then
/// gives the vectors. The caller decides when there are enough primes.
class Crt {
public:
    /// `expected_bits` estimates the size of the modulus that is needed. An attempt is due on
    /// reaching it, and seldom before.
    explicit Crt(std::size_t expected_bits = 0) : expected_bits_(expected_bits) {}

    /// One image of each vector. A vector may grow: its earlier images count as zero in the new
    /// places.
    void add_prime(const zp::Prime& prime, Images images);
    void add_prime(const zp::Prime& prime, zp::Residues image);

    std::size_t primes() const { return primes_.size(); }
    const zp::Prime& prime(std::size_t j) const { return primes_[j].prime; }
    const zp::Residues& image(std::size_t j) const { return images_[0][j]; }
    /// The product of the primes is at least 2 to this power.
    std::size_t bits() const { return bit_size(product_) - 1; }

    /// Whether enough primes have come since the last attempt to make another. Attempts thin out
    /// geometrically, so that together they cost a few times the last.
    bool attempt_is_due();

    /// An unproven rational reconstruction of one vector: its numerators, and then their common
    /// denominator. `denominator` is a guess at that: if that is right, fewer primes are enough.
    std::optional<std::vector<Integer>> fractions(std::size_t vector = 0,
                                                  const Integer& denominator = 1);

    /// The first vector, with each entry at most half the product of the primes in size.
    std::vector<Integer> integers();

private:
    struct Entry {
        zp::Prime prime;
        zp::Residue others; ///< The product of the other primes, modulo this one.
        zp::Residue weight; ///< denominator / others, as weigh_by has set it.
        double reciprocal;  ///< 1 / p
    };
    /// A range of the primes.
    struct Node {
        Integer product; ///< Not kept for the root, where it is product_.
        /// Only in a leaf. With M the product of its primes, a row M / p for each prime p and then
        /// a row -M. The rows are two's complement numbers of equal width.
        std::vector<std::uint64_t> rows;
    };

    void prepare();
    void weigh_by(const Integer& denominator);
    void build_tree(std::size_t node, std::size_t first, std::size_t count);
    Integer tree_sum(const Images& images, std::size_t i, std::size_t node, std::size_t first,
                     std::size_t count) const;
    Integer least_remainder(const Images& images, std::size_t i) const;

    std::vector<Entry> primes_;
    std::vector<Images> images_; ///< By vector and then by prime.
    Integer product_ = 1;
    std::size_t expected_bits_;
    std::size_t next_attempt_ = 1;
    /// The root is node 1, and node n has the children 2n and 2n + 1. The tree and the inverses
    /// are empty until `prepare` fills them.
    std::vector<Node> tree_;
    zp::Residues inverse_others_;
};

} // namespace ginac_sqfree::modular
