// The size of an inverse by subresultants, from images and before it is built.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::lift {

/// Whether the last step towards 1 / a modulo m would take clearly more than so many products of
/// terms at once. They are coprime and of positive degree in x, and have parameters.
bool subresultant_products_exceed(const poly::Ring& ring, const poly::Polynomial& a,
                                  const poly::Polynomial& m, poly::Variable x, double products);

} // namespace ginac_sqfree::lift
