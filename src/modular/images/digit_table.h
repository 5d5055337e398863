// Reducing the coefficients of a polynomial modulo many primes.
#pragma once

#include "poly/polynomial.h"
#include "zp/field.h"

namespace ginac_sqfree::modular {

/// The coefficients cut into digits of a residue's size, laid out so that a vector holds the same
/// digit of several coefficients. Reduction is then a dot product with powers of the radix.
/// Most inputs need few primes, so the table is built only once it has been missed a few times.
class DigitTable {
public:
    /// Building the table takes about as long as so many reductions without it.
    static constexpr std::size_t uses_without_table = 3;

    /// The polynomial must outlive the table.
    explicit DigitTable(const poly::Polynomial& a) : a_(a) {}

    /// One residue for each term.
    zp::Residues reduce(const zp::Field& field) const;
    /// Every coefficient is at most 2^this in size.
    std::size_t height_bits() const;
    /// Tells the table that so many further primes will come, which may make it worth building.
    void expect(std::size_t primes) const { uses_ += primes; }

private:
    void build() const;

    const poly::Polynomial& a_;
    mutable std::size_t uses_ = 0;
    mutable bool knows_height_ = false;
    mutable std::size_t height_bits_ = 0;
    /// The digits per coefficient, for each block of terms.
    mutable std::vector<std::size_t> rows_;
    mutable zp::Residues digits_;
};

} // namespace ginac_sqfree::modular
