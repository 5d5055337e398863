#include "modular/images/digit_table.h"

#include "modular/images/residue.h"
#include "poly/termwise.h"
#include "support/call.h"

#include <cstring>

namespace ginac_sqfree::modular {
namespace {

constexpr unsigned digit_bits = zp::modulus_bits;
constexpr std::uint64_t radix = std::uint64_t{1} << digit_bits;

std::size_t rows_for(std::size_t bits) {
    return bits / digit_bits + 1;
}

/// Writes the digits of x + radix^rows / 2, which is not negative, to every block-th place.
void cut(const Integer& x, std::size_t rows, zp::Residue* column) {
    const Limbs limbs(x);
    std::size_t row = 0;
    if constexpr (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__) {
        // Away from the top, one unaligned word holds a whole digit.
        const auto* bytes = reinterpret_cast<const unsigned char*>(limbs.data());
        for (std::size_t bit = 0; bit + 64 <= 64 * limbs.size() && row < rows; bit += digit_bits) {
            std::uint64_t word = 0;
            std::memcpy(&word, bytes + bit / 8, sizeof word);
            column[row++ * zp::block] = (word >> bit % 8) % radix;
        }
    }
    for (; row < rows; ++row)
        column[row * zp::block] = limbs.word_at(row * digit_bits) % radix;
    column[(rows - 1) * zp::block] ^= radix / 2;
}

} // namespace

std::size_t DigitTable::height_bits() const {
    if (!knows_height_ && uses_ >= uses_without_table)
        build();
    else if (!knows_height_)
        height_bits_ = poly::height_bits(a_);
    knows_height_ = true;
    return height_bits_;
}

void DigitTable::build() const {
    const std::size_t terms = a_.size();
    rows_.reserve(terms / zp::block + 1);
    std::size_t total_rows = 0;
    for (std::size_t first = 0; first < terms; first += zp::block) {
        const std::size_t end = std::min(terms, first + zp::block);
        std::size_t bits = 0;
        for (std::size_t i = first; i < end; ++i) {
            a_.prefetch_after(i);
            bits = std::max(bits, bit_size(a_.coefficient(i)));
        }
        height_bits_ = std::max(height_bits_, bits);
        rows_.push_back(rows_for(bits));
        total_rows += rows_.back();
    }
    knows_height_ = true;
    digits_.resize(total_rows * zp::block);
    const Integer zero = 0;
    zp::Residue* digits = digits_.data();
    for (std::size_t i = 0; i < rows_.size(); digits += rows_[i++] * zp::block)
        for (std::size_t lane = 0, term = i * zp::block; lane < zp::block; ++lane, ++term) {
            a_.prefetch_after(term);
            cut(term < terms ? a_.coefficient(term) : zero, rows_[i], digits + lane);
        }
    checkpoint(digits_.size());
}

zp::Residues DigitTable::reduce(const zp::Field& field) const {
    if (++uses_ <= uses_without_table)
        return residues_of(field, a_);
    if (rows_.empty())
        build();
    checkpoint(digits_.size() / 8);
    const zp::Residues weights = field.powers(radix - field.p, rows_for(height_bits()));
    zp::Residues residues(rows_.size() * zp::block);
    const zp::Residue* digits = digits_.data();
    for (std::size_t i = 0; i < rows_.size(); digits += rows_[i++] * zp::block)
        field.kernel.weigh_rows(field, &residues[i * zp::block], digits, weights.data(), rows_[i],
                                field.mul(weights[rows_[i] - 1], radix / 2));
    residues.resize(a_.size());
    return residues;
}

} // namespace ginac_sqfree::modular
