// Factor refinement: writing polynomials as products of powers of pairwise coprime ones.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::gcd {

/// For distinct, normalised inputs that are not constant: each as a rational number times powers of
/// the elements of one basis, which are normalised and pairwise coprime. They are square-free if
/// the inputs are. An input that shares no factor is an element itself.
/// With `overlap`, the first factor that two inputs share is put there, and the result is empty.
std::vector<poly::Product> on_coprime_basis(const poly::Ring& ring,
                                            const std::vector<poly::Shared>& inputs,
                                            poly::Shared* overlap = nullptr);

} // namespace ginac_sqfree::gcd
