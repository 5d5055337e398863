// The discriminant, which is zero exactly where a root is repeated.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::sqfree {

/// For an f of positive degree in the first variable, with no poles. The result stays a product,
/// and the caller must cancel the leading coefficients that it is divided by.
poly::Product discriminant(const poly::Ring& ring, const poly::Decomposition& f);

} // namespace ginac_sqfree::sqfree
