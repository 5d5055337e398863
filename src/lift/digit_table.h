// Reducing the coefficients of a polynomial modulo many primes.
#pragma once

#include "poly/polynomial.h"
#include "zp/field.h"

namespace ginac_sqfree::lift {

/// The coefficients cut into digits of a residue's size, laid out so that a vector holds the same
/// digit of several coefficients. Reduction is then a dot product with powers of the radix.
class DigitTable {
public:
    explicit DigitTable(const poly::Polynomial& a);

    /// One residue for each term.
    zp::Residues reduce(const zp::Field& field) const;
    /// Every coefficient is at most 2^this in size.
    std::size_t height_bits() const { return height_bits_; }

private:
    std::size_t terms_;
    std::size_t height_bits_ = 0;
    std::vector<std::size_t> rows_; ///< The digits per coefficient, for each block of terms.
    zp::Residues digits_;
};

} // namespace ginac_sqfree::lift
