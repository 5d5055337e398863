// Partial fractions over given coprime denominators.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::exact {

/// numerator / pole. The polynomial part has no pole, and so the exponent 0.
struct PartialFraction {
    /// Its factors with negative exponents are free of x. They may have more in common with the
    /// rest.
    poly::Product numerator;
    poly::Factor pole;
};

/// The terms, other than zero, of a / the product of the poles. Those have positive exponents, and
/// normalised, coprime bases of positive degree in x, the first variable.
std::vector<PartialFraction> partial_fractions(const poly::Ring& ring, const poly::Polynomial& a,
                                               const poly::Factors& poles, poly::Variable x);

} // namespace ginac_sqfree::exact
