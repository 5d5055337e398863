// Exact images with few terms, which show the size of the coefficients.
//
// Each variable becomes a power of t, modulo t^m - 1. Terms only merge, so the sum of the
// coordinates' sizes cannot grow, and the content can only gain factors.
#pragma once

#include "poly/polynomial.h"
#include "support/budget.h"

namespace ginac_sqfree::structure {

class Folding {
public:
    /// The more steps are to come, the smaller m is.
    Folding(const poly::Ring& ring, std::size_t steps, Budget& budget);

    /// Its one variable is t.
    const poly::Ring& ring() const { return ring_; }

    poly::Polynomial image_of(const poly::Polynomial& a) const;
    /// product * base^exponent, for images.
    poly::Polynomial times_power(poly::Polynomial product, poly::Polynomial base,
                                 poly::Exponent exponent);

private:
    poly::Polynomial times(const poly::Polynomial& a, const poly::Polynomial& b);

    poly::Ring ring_;
    poly::Exponent m_;
    poly::Exponents weights_;
    Budget& budget_;
};

} // namespace ginac_sqfree::structure
