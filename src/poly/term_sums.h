// Adding up a function of the powers of each term, for all terms at once.
#pragma once

#include "poly/polynomial.h"

#include <algorithm>

namespace ginac_sqfree::poly {

/// Calls use(term, sum of value(power) over its powers), the sum wrapping around.
/// A loop over each monomial mispredicts its end, which costs more than the sum; differences of
/// running totals do not.
template <class Value, class Use>
void for_term_sums(const Polynomial& a, Value value, Use use) {
    constexpr std::size_t run = 512;
    std::uint64_t totals[run + 1];
    totals[0] = 0;
    const std::vector<Power>& powers = a.powers();
    std::uint64_t before_term = 0;
    for (std::size_t first = 0, term = 0; term < a.size(); first += run) {
        const std::size_t count = std::min(run, powers.size() - first);
        std::uint64_t total = totals[0];
        for (std::size_t i = 0; i < count; ++i)
            totals[i + 1] = total += value(powers[first + i]);
        for (; term < a.size() && a.powers_end(term) <= first + count; ++term) {
            const std::uint64_t after_term = totals[a.powers_end(term) - first];
            use(term, after_term - before_term);
            before_term = after_term;
        }
        totals[0] = total;
    }
}

} // namespace ginac_sqfree::poly
