// Products of powers of polynomials, and their expansion.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::poly {

struct Factor {
    Shared base; ///< Not zero.
    Integer exponent;
};

using Factors = std::vector<Factor>;

/// scale * the product of base^exponent. It is zero exactly if the scale is.
struct Product {
    Rational scale = 1;
    Factors factors;

    bool is_zero() const { return cln::zerop(scale); }
    /// Multiplies by base^exponent, for base != 0. An integer base goes into the scale.
    void include(const Shared& base, const Integer& exponent);
    void include(const Rational& base, const Integer& exponent);
    /// Multiplies by a power of a product. If that is zero, the exponent is positive.
    void include_product(const Product& factor, const Integer& exponent);
    /// Joins the factors whose bases are one object.
    void merge_repeated_bases();
};

struct Decomposition {
    /// Every factor that is free of the main variables.
    Product unit;
    /// Normalised, square-free and pairwise coprime, by ascending exponent. No exponent is zero.
    Factors pieces;

    Product whole() && {
        unit.factors.insert(unit.factors.end(), pieces.begin(), pieces.end());
        return std::move(unit);
    }
};

/// a * b^exponent, with nothing cancelled but equal objects. b is not zero.
Product times(Product a, const Product& b, int exponent = 1);

/// The degree in x of the product of the powers.
Integer degree_in(const Factors& factors, Variable x);

/// The total degree of the factors with positive exponents.
double numerator_degree(const Product& a);

/// a^exponent, for a != 0.
Polynomial power(const Ring& ring, const Polynomial& a, Exponent exponent);

// These take exponents that are not negative.

bool is_expanded(const Factors& factors);
/// A bound on the size of the product, or 0 if it is expanded. Refuses exponents past the limit.
double expansion_bytes(const Ring& ring, const Factors& factors);
/// The product. Its size is checked only as it builds up.
Polynomial multiply_out(const Ring& ring, const Factors& factors);
/// Checks the bound and multiplies out.
Polynomial expand(const Ring& ring, const Factors& factors);

} // namespace ginac_sqfree::poly
