// Exact division of polynomials.
#pragma once

#include "poly/polynomial.h"

#include <optional>

namespace ginac_sqfree::poly {

/// numerator / denominator. Over Q the denominator is 1, by Gauss's lemma.
struct Quotient {
    Polynomial numerator;
    Integer denominator;
};

/// a / b, if b divides a. The coordinates of b are coprime, and its leading coefficient is a
/// positive integer.
std::optional<Quotient> divide(const Ring& ring, const Polynomial& a, const Polynomial& b);

} // namespace ginac_sqfree::poly
