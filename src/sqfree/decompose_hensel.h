// Lifting the parts of one image by Hensel's method, which is softly linear in the width of the
// coefficients and suits low degrees.
#pragma once

#include "sqfree/proof/proof.h"

#include <optional>

namespace ginac_sqfree::sqfree {

/// Whether it should be faster than further primes, given the parts modulo the first.
bool suits_hensel(const poly::Polynomial& f, const zp::Parts& parts);

/// The P_k of f, which is over Q in one variable, given the parts of an image of the same degree.
/// Nothing if the prime is unlucky.
std::optional<Pieces> decompose_hensel(const poly::Polynomial& f, const zp::Field& field,
                                       const zp::Parts& parts);

} // namespace ginac_sqfree::sqfree
