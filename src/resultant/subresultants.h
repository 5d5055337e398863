// Resultants and inverses by Collins's subresultant sequence, for sparse or lopsided input.
//
// Both give nothing if they would take more than about `most_work` products of words.
#pragma once

#include "gcd/fraction.h"

#include <optional>

namespace ginac_sqfree::resultant {

/// For deg a >= deg b > 0 in x.
std::optional<poly::Polynomial> resultant_by_subresultants(const poly::Ring& ring,
                                                           const poly::Polynomial& a,
                                                           const poly::Polynomial& b,
                                                           poly::Variable x, double most_work);

/// 1 / b modulo m, as inverse_mod gives it.
std::optional<gcd::Fraction> inverse_by_subresultants(const poly::Ring& ring,
                                                      const poly::Polynomial& b,
                                                      const poly::Polynomial& m, poly::Variable x,
                                                      double most_work);

} // namespace ginac_sqfree::resultant
