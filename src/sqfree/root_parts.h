// Taking n-th powers out of a root.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::sqfree {

/// outside^n * inside, where the multiplicities of the inside are from 1 to n - 1.
struct RootParts {
    poly::Decomposition outside;
    poly::Decomposition inside;
};

/// For an f other than zero. All variables count, so the powers of a constant such as Pi come out
/// too.
RootParts root_parts(const poly::Ring& ring, const poly::Product& f, const Integer& n);

} // namespace ginac_sqfree::sqfree
