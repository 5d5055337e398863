// Greatest common divisors, resultants and inverses modulo a prime, in softly linear time.
#pragma once

#include "zp/poly.h"

#include <optional>

namespace ginac_sqfree::zp {

/// The monic greatest common divisor. a and b are not both zero.
Poly gcd(const Field& field, Poly a, Poly b);
/// The gcd times some constant, which spares an inverse.
Poly gcd_multiple(const Field& field, Poly a, Poly b);

/// For deg a > deg b, the fraction b / a in lowest terms, given that its denominator has this
/// degree. Only the top 2 * degree + 1 places of a and b are read, so they may be cut off there.
/// The denominator is monic. It has a lower degree if the true one has.
std::pair<Poly, Poly> lowest_terms(const Field& field, Span b, Span a, std::size_t degree);

/// The resultant of a and b, which are not zero.
Residue resultant(const Field& field, Poly a, Poly b);

/// The g with a * g = 1 modulo m and deg g < deg m, if there is one. Needs deg a < deg m.
std::optional<Poly> inverse_mod(const Field& field, const Poly& a, const Poly& m);

} // namespace ginac_sqfree::zp
