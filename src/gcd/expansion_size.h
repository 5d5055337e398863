// The true size of a product of powers that has not been multiplied out.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::gcd {

// The exponents are not negative. Both answers rest on a lower bound, so a product that is a little
// larger may pass.

bool has_more_terms_than(const poly::Ring& ring, const poly::Factors& factors, double terms);

/// Whether it is past the limit on an expansion. Refuses exponents past their limit.
bool is_too_large(const poly::Ring& ring, const poly::Factors& factors);

} // namespace ginac_sqfree::gcd
