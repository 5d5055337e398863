// Exact division over Z on an array, for dividends that fill much of their box.
#pragma once

#include "poly/divide.h"

#include <optional>

namespace ginac_sqfree::poly {

/// Whether an array for the box is small enough beside a dividend of so many terms.
bool suits_dense_division(const Ring& ring, const Exponents& a_degrees, std::size_t a_terms);

/// a / b, if it has integer coefficients. `room` holds the differences of the degrees.
std::optional<Quotient> dense_quotient(const Polynomial& a, const Polynomial& b,
                                       const Exponents& a_degrees, const Exponents& room,
                                       const Watch& watch);

} // namespace ginac_sqfree::poly
