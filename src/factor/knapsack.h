// Van Hoeij's lattice: which subsets of some items can have sums near zero modulo a power of two.
//
// The reduction is in floating point and may be poor, but its row operations are exact. A vector is
// dropped only with a proof that no wanted subset needs it.
#pragma once

#include <cstdint>
#include <vector>

namespace ginac_sqfree::factor {

using Subset = std::vector<std::size_t>;

class Knapsack {
public:
    /// More would leave the reduction too few spare bits of a double.
    static constexpr unsigned most_bits = 36;

    explicit Knapsack(std::size_t items);

    /// Modulo 2^bits, the values in a wanted subset add up to at most 1 + items / 2 in size.
    /// Returns false if that tells nothing new.
    bool constrain(const std::vector<std::uint64_t>& values, unsigned bits);

    /// A partition of the items. Each wanted subset is a union of its classes.
    std::vector<Subset> classes() const;

private:
    std::size_t items_;
    double weight_; ///< Of an item's coordinate.
    double bound_;  ///< On the squared length of a wanted subset's vector.
    /// The items' coordinates and then one for each constraint, all integers.
    std::vector<std::vector<double>> basis_;
};

} // namespace ginac_sqfree::factor
