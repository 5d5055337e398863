// Exact division over Z on an array, for dividends that have many of the monomials that their
// degrees allow.
#pragma once

#include "poly/divide.h"

#include <optional>

namespace ginac_sqfree::poly {

/// Whether an array with an entry for each possible monomial has at most about 8 for each term.
bool suits_dense_division(const Ring& ring, const Exponents& a_degrees, std::size_t a_terms);

/// a / b if b divides a over Z, and else nothing. Where coefficients outgrow double words, it
/// calls sparse_quotient.
std::optional<Quotient> dense_quotient(const Polynomial& a, const Polynomial& b,
                                       const Exponents& a_degrees, const Exponents& room,
                                       const Watch& watch);

} // namespace ginac_sqfree::poly
