// Sparse matrices of rational functions.
#pragma once

#include "poly/product.h"

#include <map>

namespace ginac_sqfree::linear {

/// The entries by their column.
using Row = std::map<std::size_t, poly::Product>;

struct Matrix {
    std::size_t columns;
    std::vector<Row> rows;
};

/// a * b^exponent, with nothing cancelled. Neither is zero.
inline poly::Product times(poly::Product a, const poly::Product& b, int exponent = 1) {
    a.scale = exponent == 1 ? a.scale * b.scale : a.scale * checked_power(b.scale, exponent);
    for (const auto& [base, own] : b.factors)
        a.factors.push_back({base, own * exponent});
    a.merge_repeated_bases();
    return a;
}

} // namespace ginac_sqfree::linear
