// The norm of a polynomial over a number field: the product of its conjugates.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::factor {

/// The square-free pieces of the norm of f != 0. They lie over Q.
poly::Factors pieces_of_norm(const poly::Ring& ring, const poly::Polynomial& f);

} // namespace ginac_sqfree::factor
