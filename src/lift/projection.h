// Counting the terms of a polynomial that is too large to build.
//
// With each variable replaced by a_i t^(w_i), modulo t^n - 1 and a prime, terms can merge or vanish
// but not multiply. That image follows from n values, which add and multiply one by one.
#pragma once

#include "lift/evaluation.h"
#include "lift/split_prime.h"

namespace ginac_sqfree::lift {

class Projection {
public:
    /// With at least so many points.
    Projection(const poly::Ring& ring, std::size_t points);

    const zp::Field& field() const { return prime_.field; }
    std::size_t points() const { return points_; }

    zp::Residues values_of(const poly::Polynomial& a) const;
    /// The polynomial with these values has at least so many terms.
    std::size_t least_terms(zp::Residues values) const;

private:
    zp::PrimeStream primes_;
    SplitPrime prime_;
    std::size_t points_;
    Point factors_;
    poly::Exponents weights_;
};

} // namespace ginac_sqfree::lift
