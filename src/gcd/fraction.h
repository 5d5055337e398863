// The arithmetic of the exact steps: polynomials in x over the field of the parameters, held as a
// polynomial over one denominator.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::gcd {

/// The denominator is free of x.
struct Fraction {
    poly::Polynomial numerator;
    poly::Polynomial denominator;
};

/// a * b, within the limit on work towards M_f.
poly::Polynomial times(const poly::Ring& ring, const poly::Polynomial& a,
                       const poly::Polynomial& b);

/// Divides both members by a common divisor, then by the constant that gives them coprime
/// coordinates and the denominator a positive integer as its leading coefficient.
Fraction cancel(const poly::Ring& ring, const Fraction& a, const poly::Polynomial& divisor);

/// The same with the greatest common divisor.
Fraction lowest_terms(const poly::Ring& ring, const Fraction& a);

} // namespace ginac_sqfree::gcd
