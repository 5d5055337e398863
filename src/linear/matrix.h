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

} // namespace ginac_sqfree::linear
