#include "factor/knapsack.h"

#include "factor/float_reduction.h"
#include "support/limits.h"
#include "support/words.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <map>

namespace ginac_sqfree::factor {

Knapsack::Knapsack(std::size_t items)
    : items_(items), weight_(std::ceil(std::sqrt(items))),
      bound_(weight_ * weight_ * approx(items)), basis_(items, std::vector<double>(items)) {
    for (std::size_t i = 0; i < items; ++i)
        basis_[i][i] = weight_;
}

bool Knapsack::constrain(const std::vector<std::uint64_t>& values, unsigned bits) {
    assert(bits <= most_bits);
    const double error = 1 + approx(items_) / 2;
    const double modulus = std::ldexp(1, static_cast<int>(bits));
    std::vector<double> sums;
    bool is_new = false;
    for (const std::vector<double>& row : basis_) {
        std::uint64_t sum = 0;
        double noise = error;
        for (std::size_t i = 0; i < items_; ++i) {
            sum +=
                values[i] * static_cast<std::uint64_t>(static_cast<std::int64_t>(row[i] / weight_));
            noise += std::abs(row[i] / weight_);
        }
        sums.push_back(approx(static_cast<std::int64_t>(sum << (64 - bits)) >> (64 - bits)));
        is_new = is_new || std::abs(sums.back()) > noise;
    }
    if (!is_new)
        return false;
    for (std::size_t i = 0; i < basis_.size(); ++i)
        basis_[i].push_back(sums[i]);
    basis_.emplace(basis_.begin(), basis_[0].size())->back() = modulus;
    bound_ += error * error;
    // Doubles have too few digits for a lattice of some hundred dimensions.
    if (!reduce_lattice(basis_) || basis_.size() > 2 * items_ + 100)
        limits::lattice_precision.refuse();
    // A vector that needs the last of a basis is as long as the last of its orthogonalisation.
    const std::vector<double> least = least_orthogonal_squares(basis_);
    while (least[basis_.size() - 1] > bound_)
        basis_.pop_back();
    return true;
}

std::vector<Subset> Knapsack::classes() const {
    std::map<std::vector<double>, Subset> by_column;
    for (std::size_t i = 0; i < items_; ++i) {
        std::vector<double> column;
        for (const std::vector<double>& row : basis_)
            column.push_back(row[i]);
        by_column[column].push_back(i);
    }
    std::vector<Subset> result;
    for (auto& each : by_column)
        result.push_back(std::move(each.second));
    return result;
}

} // namespace ginac_sqfree::factor
