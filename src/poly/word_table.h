// Sparse polynomials with packed monomials and coefficients of a fixed number of words. Adding a
// product to one builds no integer and no monomial.
#pragma once

#include "poly/key_table.h"

namespace ginac_sqfree::poly {

using Word = std::uint64_t;

/// A polynomial in the form that WordTable::add_product takes.
struct WordFactor {
    WordFactor(const Packing& packing, const Polynomial& a);

    std::vector<KeyWord> keys;
    std::size_t width;
    std::vector<Word> magnitudes; ///< The absolute value of each coefficient, in `width` words.
    std::vector<std::uint8_t> is_negative;
};

/// A coefficient for each key, at first zero. It has `width` words, in two's complement, and the
/// caller sees to it that every sum fits.
class WordTable : public KeyTable {
public:
    /// Past this width, divisions use CLN's integers. Their coefficients vary
    /// in size, and here each takes the full width.
    static constexpr std::size_t most_words = 12;

    /// About `pairs` products of two terms will be added.
    WordTable(const Packing& packing, std::size_t width, std::size_t expected_size,
              std::size_t pairs);

    /// Whether words are faster than CLN's integers, for a product and a factor of so many bits.
    static bool suits(double product_bits, double factor_bits) {
        return (product_bits / 64 + 1) * (factor_bits / 64 + 1) <= 150;
    }

    std::size_t width() const { return width_; }
    const Word* value(std::size_t entry) const { return values_.data() + entry * width_; }
    bool is_zero(std::size_t entry) const;
    Polynomial polynomial(const Packing& packing) const;

    /// Sets the coefficient of the key, which is inserted if it is new.
    void assign(const KeyWord* key, const Integer& coefficient);
    /// The entry of each term of monomial * b, inserted if it is new. Valid until the next call.
    const std::vector<Word>& entries_of(const KeyWord* monomial, const WordFactor& b);
    /// Adds coefficient * monomial * b. The coefficient has `count` words, in two's complement.
    void add_product(const Word* coefficient, std::size_t count, const KeyWord* monomial,
                     const WordFactor& b);
    void add_product(const Integer& coefficient, const KeyWord* monomial, const WordFactor& b) {
        const Limbs limbs(coefficient);
        add_product(limbs.data(), limbs.size(), monomial, b);
    }

private:
    void make_room();

    std::size_t width_;
    std::vector<Word> values_;
    std::vector<Word> entries_;
    std::vector<Word> signed_; ///< The coefficient of the last product, then its negative.
};

} // namespace ginac_sqfree::poly
