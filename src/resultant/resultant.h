// Resultants of products of powers, which stay products.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::resultant {

// x is the first variable. The inputs are decomposed in it, and have no poles in it.

poly::Product resultant(const poly::Ring& ring, const poly::Decomposition& a,
                        const poly::Decomposition& b);

} // namespace ginac_sqfree::resultant
