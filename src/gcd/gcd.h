// Greatest common divisors and contents, lifted from modular images and proven.
#pragma once

#include "poly/polynomial.h"

#include <functional>

namespace ginac_sqfree::gcd {

/// The normalised gcd of a and b, which are not both zero. Where neither is zero,
/// `cofactors` may receive a and b over the gcd. It is left empty if that is 1. Over a number field
/// it may stay empty anyway, and both may be scaled by one constant.
poly::Polynomial gcd(const poly::Ring& ring, const poly::Polynomial& a, const poly::Polynomial& b,
                     std::vector<poly::Polynomial>* cofactors = nullptr);

/// a and b over a normalised divisor, both scaled by one integer. Empty unless it divides them.
std::vector<poly::Polynomial> quotients(const poly::Ring& ring, const poly::Polynomial& a,
                                        const poly::Polynomial& b, const poly::Polynomial& divisor);

/// The normalised gcd of a's coefficients as a polynomial in the chosen variables; a != 0.
poly::Polynomial content(const poly::Ring& ring, const poly::Polynomial& a,
                         const std::function<bool(poly::Variable)>& chosen);

/// a / b normalised, for a normalised b that divides a.
poly::Polynomial cofactor(const poly::Ring& ring, const poly::Polynomial& a,
                          const poly::Polynomial& b);

} // namespace ginac_sqfree::gcd
