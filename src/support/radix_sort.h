// Sorting by a word, a digit at a time, which mispredicts no comparisons.
#pragma once

#include "support/words.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

namespace ginac_sqfree {

/// Sorts by ascending member `key`.
template <class Item>
void radix_sort(std::vector<Item>& items) {
    constexpr unsigned digit_bits = 8;
    if (items.size() < (1U << digit_bits))
        return std::sort(items.begin(), items.end(),
                         [](const Item& a, const Item& b) { return a.key < b.key; });
    std::uint64_t used = 0;
    for (const Item& each : items)
        used |= each.key;
    std::vector<Item> sorted(items.size());
    for (unsigned shift = 0; shift < bit_length(used); shift += digit_bits) {
        std::array<std::size_t, 1U << digit_bits> places{};
        const auto place_of = [&](const Item& each) -> std::size_t& {
            return places[(each.key >> shift) % places.size()];
        };
        for (const Item& each : items)
            ++place_of(each);
        std::exclusive_scan(places.begin(), places.end(), places.begin(), std::size_t{0});
        for (const Item& each : items)
            sorted[place_of(each)++] = each;
        items.swap(sorted);
    }
}

} // namespace ginac_sqfree
