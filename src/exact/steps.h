// The algorithm of Guersenzvaig and Szechtman over the field of the coefficients and parameters,
// step by step, in the letters of Koprowski's "Roots multiplicity without companion matrices".
//
// r and P are kept free of denominators: both are l times the paper's, for l the leading
// coefficient of r. Then g is the paper's over l, and M_f is unchanged.
#pragma once

#include "exact/fraction.h"
#include "lift/proof/proof.h"
#include "poly/product.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree::exact {

/// f'/f = P/r in lowest terms.
struct LogDerivative {
    poly::Variable x;
    poly::Polynomial r;
    poly::Polynomial P;
};

/// For f of positive degree in x with no factor free of x.
LogDerivative log_derivative(const poly::Ring& ring, const poly::Polynomial& f, poly::Variable x);
/// For f the product of such bases, normalised, square-free and coprime. Exponents may be negative.
LogDerivative log_derivative(const poly::Ring& ring, const poly::Factors& f, poly::Variable x);

struct StepA : LogDerivative {
    Fraction g;
};

/// Step (a): adds the g with r' g + r h = 1.
StepA step_a(const poly::Ring& ring, LogDerivative quotient);
/// That h, which no later step needs.
Fraction bezout_h(const poly::Ring& ring, const StepA& a);

/// Step (b) by formula A: [M_f] = P(C_r) [g].
Fraction formula_a(const poly::Ring& ring, const StepA& a);
/// The same modulo a prime.
zp::Poly formula_a(const zp::Field& field, const zp::Poly& P, const zp::Poly& g, const zp::Poly& r);
/// Step (b) by formula B: M_f = P g mod r.
Fraction formula_b(const poly::Ring& ring, const StepA& a);
Fraction step_b(const poly::Ring& ring, const StepA& a, formula method);

/// Step (c): P_k = gcd(M_f - k, r), for f of degree n.
lift::Pieces step_c(const poly::Ring& ring, const StepA& a, const Fraction& M_f, poly::Exponent n);

/// M_f for such a product. Formula B is taken modulo primes, or with parameters modulo each base,
/// which both spare g.
Fraction roots_multiplicity(const poly::Ring& ring, const poly::Factors& f, poly::Variable x,
                            formula method);

} // namespace ginac_sqfree::exact
