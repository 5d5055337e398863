// A quotient modulo a polynomial in one variable, lifted from many primes and proven.
#pragma once

#include "poly/divide.h"

namespace ginac_sqfree::modular {

/// The M of degree below r's with M * b = a modulo r: so M_f for (P, r', r), and g for (1, r', r).
/// Only x occurs. b is prime to r, and r's leading coefficient is an integer.
/// Throws past the limit on the size of M_f.
poly::Quotient quotient_mod(const poly::Ring& ring, const poly::Polynomial& a,
                            const poly::Polynomial& b, const poly::Polynomial& r, poly::Variable x);

} // namespace ginac_sqfree::modular
