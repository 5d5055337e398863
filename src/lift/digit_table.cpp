#include "lift/digit_table.h"

#include "support/call.h"

namespace ginac_sqfree::lift {
namespace {

constexpr unsigned digit_bits = zp::modulus_bits;
constexpr std::uint64_t radix = std::uint64_t{1} << digit_bits;

std::size_t rows_for(std::size_t bits) {
    return bits / digit_bits + 1;
}

/// Writes the digits of x + radix^rows / 2, which is not negative, to every block-th place.
void cut(const poly::Integer& x, std::size_t rows, zp::Residue* column) {
    const poly::Limbs limbs(x);
    for (std::size_t row = 0; row < rows; ++row) {
        const std::size_t word = row * digit_bits / 64;
        const Uint128 window = Uint128{limbs[word + 1]} << 64 | limbs[word];
        column[row * zp::block] =
            static_cast<std::uint64_t>(window >> row * digit_bits % 64) % radix;
    }
    column[(rows - 1) * zp::block] ^= radix / 2;
}

} // namespace

DigitTable::DigitTable(const poly::Polynomial& a) : terms_(a.size()) {
    rows_.reserve(terms_ / zp::block + 1);
    digits_.reserve(round_up(terms_, zp::block) *
                    (terms_ == 0 ? 0 : rows_for(poly::Limbs(a.coefficient(0)).bits()) + 1));
    const poly::Integer zero = 0;
    for (std::size_t first = 0; first < terms_; first += zp::block) {
        const std::size_t end = std::min(terms_, first + zp::block);
        std::size_t bits = 0;
        for (std::size_t i = first; i < end; ++i)
            bits = std::max(bits, poly::Limbs(a.coefficient(i)).bits());
        height_bits_ = std::max(height_bits_, bits);
        rows_.push_back(rows_for(bits));
        const std::size_t start = digits_.size();
        digits_.resize(start + rows_.back() * zp::block);
        for (std::size_t i = first; i < first + zp::block; ++i)
            cut(i < end ? a.coefficient(i) : zero, rows_.back(), &digits_[start + i - first]);
    }
    checkpoint(digits_.size());
}

zp::Residues DigitTable::reduce(const zp::Field& field) const {
    checkpoint(digits_.size() / 8);
    const zp::Residues weights = field.powers(radix - field.p, rows_for(height_bits_));
    zp::Residues residues(rows_.size() * zp::block);
    const zp::Residue* digits = digits_.data();
    for (std::size_t i = 0; i < rows_.size(); digits += rows_[i++] * zp::block)
        field.kernel.weigh_rows(field, &residues[i * zp::block], digits, weights.data(), rows_[i],
                                field.mul(weights[rows_[i] - 1], radix / 2));
    residues.resize(terms_);
    return residues;
}

} // namespace ginac_sqfree::lift
