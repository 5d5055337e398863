// Hermite's reduction: the rational part of an integral, from square-free factors alone.
#pragma once

#include "gcd/fraction.h"
#include "poly/product.h"

namespace ginac_sqfree::fractions {

/// The input is the polynomial, plus the derivative of the sum of the terms, plus the rest.
struct HermiteParts {
    gcd::Fraction polynomial;
    std::vector<poly::Product> terms; ///< Proper fractions.
    poly::Product rest;               ///< A proper fraction with simple poles.
};

/// Reduces a divided by the product of the poles. Their bases have x, and are normalised,
/// square-free and coprime.
HermiteParts hermite_reduction(const poly::Ring& ring, const poly::Polynomial& a,
                               poly::Factors poles, poly::Variable x);

} // namespace ginac_sqfree::fractions
