// Only the subsets of at most half the items are kept in the lattice. The one that may be larger is
// their complement, so it is a union of classes too.
#include "factor/knapsack.h"

#include "support/limits.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace ginac_sqfree::factor {
namespace {

/// The most bits that are fed in at a time.
constexpr std::size_t step_bits = 20;

/// The bits that feeding may fill. The rest of a double's are left to the reduction. The limit on a
/// coordinate leaves room for a step of 4 bits.
constexpr std::size_t fed_bits = 48;

/// The bits of the largest coordinate. A reduced basis can need one for about every twelve rows.
std::size_t coordinate_bits(const FloatBasis& rows) {
    std::uint64_t all = 0;
    for (const std::vector<double>& row : rows)
        for (const double x : row)
            all |= static_cast<std::uint64_t>(std::abs(static_cast<std::int64_t>(x)));
    limits::lattice_bits.check(bit_length(all));
    return bit_length(all);
}

/// The lowest word of each value, once it is rounded to the column's top `bits`.
std::vector<std::uint64_t> top_words(const Column& column, std::size_t bits) {
    const std::size_t dropped = column.bits - bits;
    std::vector<std::uint64_t> words;
    for (const Integer& value : column.values) {
        const Limbs limbs(value);
        words.push_back(limbs.word_at(dropped) +
                        (dropped > 0 ? limbs.word_at(dropped - 1) & 1 : 0));
    }
    return words;
}

} // namespace

Knapsack::Knapsack(std::size_t items)
    : items_(items), weight_(std::exp2(ceil_log2(items))),
      bound_(weight_ * weight_ * approx(items) / 2), lattice_{std::vector(
                                                         items, std::vector<double>(items))} {
    for (std::size_t i = 0; i < items; ++i)
        lattice_.rows[i][i] = weight_;
}

/// For each row, the sum of the values with its multiples of the items: the least modulo 2^bits.
std::vector<double> Knapsack::sums(const std::vector<std::uint64_t>& values,
                                   std::size_t bits) const {
    std::vector<double> result;
    for (const std::vector<double>& row : lattice_.rows) {
        std::uint64_t sum = 0;
        for (std::size_t i = 0; i < items_; ++i)
            sum +=
                values[i] * static_cast<std::uint64_t>(static_cast<std::int64_t>(row[i] / weight_));
        result.push_back(approx(static_cast<std::int64_t>(sum << (64 - bits)) >> (64 - bits)));
    }
    return result;
}

bool Knapsack::constrain(const Column& column) {
    auto& rows = lattice_.rows;
    // Rounding twice errs by up to 3/4 for each item.
    const double error = 1 + 3 * approx(items_) / 8;
    // A row's sum can only stand out from its noise if the modulus is well above its coordinates.
    const std::size_t window =
        std::min({column.bits, fed_bits,
                  std::max(step_bits + ceil_log2(items_), coordinate_bits(rows) + step_bits / 2)});
    // The top bits, on which all rows have small sums already, are passed over.
    std::size_t bits = window;
    std::vector<double> first;
    for (bool is_new = false;; bits = std::min(column.bits, bits + step_bits / 2)) {
        first = sums(top_words(column, bits), window);
        for (std::size_t k = 0; k < rows.size() && !is_new; ++k) {
            double noise = error;
            for (std::size_t i = 0; i < items_; ++i)
                noise += std::abs(rows[k][i]) / weight_;
            is_new = std::abs(first[k]) > noise;
        }
        if (is_new)
            break;
        if (bits == column.bits)
            return false;
    }
    for (std::size_t k = 0; k < rows.size(); ++k)
        rows[k].push_back(first[k]);
    rows.emplace(rows.begin(), rows[0].size())->back() = std::exp2(window);
    bound_ += error * error;
    for (lattice_.reduce_within(bound_); bits < column.bits && !rows.empty();
         lattice_.reduce_within(bound_)) {
        // The new digits are at most 2^step, so both terms of a new coordinate are below
        // 2^fed_bits.
        const std::size_t step =
            std::min({step_bits, fed_bits - coordinate_bits(rows), column.bits - bits});
        const std::vector<std::uint64_t> fed = top_words(column, bits);
        std::vector<std::uint64_t> digits = top_words(column, bits += step);
        for (std::size_t i = 0; i < items_; ++i)
            digits[i] -= fed[i] << step;
        const std::vector<double> low = sums(digits, 64);
        for (std::size_t k = 0; k < rows.size(); ++k)
            rows[k].back() = rows[k].back() * std::exp2(step) + low[k];
    }
    return true;
}

std::vector<Subset> Knapsack::classes() const {
    std::map<std::vector<double>, Subset> by_column;
    for (std::size_t i = 0; i < items_; ++i) {
        std::vector<double> column;
        for (const std::vector<double>& row : lattice_.rows)
            column.push_back(row[i]);
        by_column[column].push_back(i);
    }
    std::vector<Subset> result;
    for (auto& each : by_column)
        result.push_back(std::move(each.second));
    return result;
}

} // namespace ginac_sqfree::factor
