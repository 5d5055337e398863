// A polynomial modulo a prime as a product of powers.
#pragma once

#include "zp/poly.h"

#include <vector>

namespace ginac_sqfree::zp {

/// A multiplicity within a dense polynomial.
using Multiplicity = std::uint32_t;

/// A monic P_k of positive degree.
struct Part {
    Multiplicity k;
    Poly P_k;
};

/// Parts in ascending order of k.
using Parts = std::vector<Part>;

/// The number of factors of the product, repeats included.
inline std::size_t count_factors(const Parts& parts) {
    std::size_t count = 0;
    for (const Part& part : parts)
        count += part.k;
    return count;
}

} // namespace ginac_sqfree::zp
