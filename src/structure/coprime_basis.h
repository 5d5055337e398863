// Factor refinement: writing polynomials as products of powers of pairwise coprime ones.
#pragma once

#include "poly/product.h"

#include <functional>

namespace ginac_sqfree::structure {

struct BasisOptions {
    /// Splits a polynomial into normalised, square-free and coprime pieces. It may be null if the
    /// inputs are square-free.
    std::function<poly::Factors(const poly::Shared&)> decompose;
    /// Told of a factor that two inputs share, as soon as that is proven. It may be null.
    std::function<void(const poly::Shared&)> on_overlap;
};

/// For distinct, normalised inputs that are not constant: each as a rational number times powers of
/// the elements of one basis, which are normalised, square-free and pairwise coprime.
std::vector<poly::Product> on_coprime_basis(const poly::Ring& ring,
                                            const std::vector<poly::Shared>& inputs,
                                            const BasisOptions& options);

} // namespace ginac_sqfree::structure
