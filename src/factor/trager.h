// Factoring over a number field in one variable, by Trager's method.
#pragma once

#include "factor/factor.h"
#include "modular/images/split_prime.h"
#include "zp/poly.h"

namespace ginac_sqfree::factor {

/// Whether a polynomial modulo p still has the degree n and a constant term, and is square-free.
bool is_good_image(const zp::Field& field, const zp::Poly& image, std::size_t n);

/// The normalised irreducible factors of f. It is normalised and square-free, and has no factor
/// free of x, nor x itself. It may have other variables only if the field has no split primes.
std::vector<poly::Polynomial> factors_by_norms(const GroundField& over, const poly::Polynomial& f,
                                               poly::Variable x);

} // namespace ginac_sqfree::factor
