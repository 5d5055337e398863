// Dense polynomials modulo a big integer. Their coefficients are not negative.
#pragma once

#include "poly/dense.h"

namespace ginac_sqfree::factor {

using poly::Dense;

/// Over Z, by Kronecker's substitution. Only the first `count` coefficients are returned.
Dense product_of(const Dense& a, const Dense& b, std::size_t count = SIZE_MAX);

/// Takes coefficients of either sign.
Dense reduced(Dense a, const Integer& modulus);

/// Remainders by one monic polynomial, by Newton's method.
class MonicDivisor {
public:
    /// For quotients of up to so many coefficients.
    MonicDivisor(const Dense& divisor, const Integer& modulus, std::size_t quotient_size);

    /// It has as many coefficients as the divisor's degree.
    Dense remainder(Dense a) const;

private:
    Integer modulus_;
    Dense divisor_;
    Dense reciprocal_{1}; ///< Of the reversed divisor, as a power series.
};

} // namespace ginac_sqfree::factor
