// Factor refinement: writing polynomials as products of powers of pairwise coprime ones.
#pragma once

#include "poly/product.h"

#include <functional>

namespace ginac_sqfree::gcd {

/// Told of a factor that two inputs share, as soon as that is proven.
using OnOverlap = std::function<void(const poly::Shared&)>;

/// For distinct, normalised inputs that are not constant: each as a rational number times powers of
/// the elements of one basis, which are normalised and pairwise coprime. They are square-free if
/// the inputs are. An input that shares no factor is an element itself.
std::vector<poly::Product> on_coprime_basis(const poly::Ring& ring,
                                            const std::vector<poly::Shared>& inputs,
                                            const OnOverlap& on_overlap = nullptr);

} // namespace ginac_sqfree::gcd
