// Steps (a) and (c) of algorithm.h, over the field of the coefficients and parameters.
//
// r and P are kept free of denominators: both are l times the paper's, for l the leading
// coefficient of r. Then g is the paper's over l, and M_f is unchanged.
#pragma once

#include "gcd/fraction.h"
#include "poly/product.h"
#include "sqfree/proof/proof.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree::sqfree {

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
    gcd::Fraction g;
};

/// Step (a): adds the g with r' g + r h = 1.
StepA step_a(const poly::Ring& ring, LogDerivative quotient);
/// That h, which no later step needs.
gcd::Fraction bezout_h(const poly::Ring& ring, const StepA& a);

/// Step (c): P_k = gcd(M_f - k, r), for f of degree n.
Pieces step_c(const poly::Ring& ring, const StepA& a, const gcd::Fraction& M_f, poly::Exponent n);

} // namespace ginac_sqfree::sqfree
