// An inverse modulo a polynomial in x, by Collins's subresultant sequence.
#pragma once

#include "gcd/fraction.h"

#include <optional>

namespace ginac_sqfree::resultant {

/// As inverse_mod, or nothing if it would take more than about so many products of words.
std::optional<gcd::Fraction> inverse_by_subresultants(const poly::Ring& ring,
                                                      const poly::Polynomial& b,
                                                      const poly::Polynomial& m, poly::Variable x,
                                                      double most_work);

} // namespace ginac_sqfree::resultant
