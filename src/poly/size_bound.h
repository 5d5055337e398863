// Upper bounds on the terms and coefficients of an expansion, without expanding.
#pragma once

#include "poly/product.h"

#include <map>

namespace ginac_sqfree::poly {

/// At most this many terms are in a power of a polynomial with so many terms.
double terms_of_power(double terms, double exponent);

class SizeBound {
public:
    /// That of 1.
    SizeBound() = default;
    /// For exponents that are not negative.
    SizeBound(const Ring& ring, const Factors& factors);

    SizeBound raised(const Integer& exponent) const;
    void multiply(const SizeBound& other);
    void add(const SizeBound& other);
    /// That of the quotient, if the other were a factor.
    SizeBound over(const SizeBound& other) const;

    /// The total degree.
    double degree() const { return most_total_; }
    /// The highest degree in any one variable.
    double highest_exponent() const;
    double terms() const;
    double bytes_per_term() const;
    double bytes() const { return terms() * bytes_per_term(); }

private:
    SizeBound(const Ring& ring, const Polynomial& a, bool is_raised);

    std::map<Variable, double> degrees_;
    double least_total_ = 0;
    double most_total_ = 0;
    double choices_ = 1; ///< The terms if none were alike.
    double bits_ = 0;
    double powers_per_term_ = 0;
    double field_degree_ = 1;
};

} // namespace ginac_sqfree::poly
