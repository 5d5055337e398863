// A resultant by Collins's subresultant sequence, for sparse or lopsided input.
#pragma once

#include "poly/polynomial.h"

#include <optional>

namespace ginac_sqfree::resultant {

/// For deg a >= deg b > 0 in x. Nothing if it would take more than about so many products of words.
std::optional<poly::Polynomial> resultant_by_subresultants(const poly::Ring& ring,
                                                           const poly::Polynomial& a,
                                                           const poly::Polynomial& b,
                                                           poly::Variable x, double most_work);

} // namespace ginac_sqfree::resultant
