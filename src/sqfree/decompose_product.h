// Square-free decomposition of a product of powers, without expanding it.
#pragma once

#include "poly/product.h"
#include "sqfree/purpose.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree::sqfree {

/// The main variables are those numbered below `main_variables`; the others are parameters.
poly::Decomposition decompose_product(const poly::Ring& ring, const poly::Product& f,
                                      std::size_t main_variables, formula method,
                                      Purpose purpose = Purpose::list);

} // namespace ginac_sqfree::sqfree
