// Hensel's lifting of one simple factor to a power of a prime, with doubling precision.
#pragma once

#include "poly/dense_modular.h"
#include "zp/poly.h"

namespace ginac_sqfree::sqfree {

class HenselFactor {
public:
    /// Modulo the prime, g keeps its degree, and the monic factor divides it and is prime to the
    /// cofactor.
    HenselFactor(const zp::Field& field, poly::Dense g, const zp::Poly& factor);

    /// Lifts to at least this power of the prime.
    void raise_to(std::size_t exponent) { raise_to(exponent, g_); }

    /// A primitive multiple of the factor, if the modulus shows a small one. It is a guess.
    std::optional<poly::Dense> guess() const;

private:
    void raise_to(std::size_t exponent, const poly::Dense& g);
    void update_inverse(const poly::Dense& cofactor, poly::MonicDivisor& by_factor);

    const zp::Field& field_;
    poly::Dense g_;
    std::size_t exponent_ = 1;
    Divisor modulus_;
    poly::Dense factor_; ///< Monic.
    /// The inverse of g / factor modulo the factor, to half the precision.
    poly::Dense inverse_;
};

} // namespace ginac_sqfree::sqfree
