// The algorithm of Guersenzvaig and Szechtman, and the switch between its two formulas. Start here.
//
// In the letters of Koprowski's "Roots multiplicity without companion matrices", for a monic f:
//   (a) r = f / gcd(f, f') and P = f' / gcd(f, f'), and g with r' g + r h = 1.
//   (b) M_f, whose value at each root of f is that root's multiplicity, by one of the formulas
//         A: [M_f] = P(C_r) [g], on the companion matrix C_r of r   (formula_a.cpp)
//         B:  M_f  = P g mod r                                      (formula_b.cpp)
//   (c) P_k = gcd(M_f - k, r), so that f = P_1 P_2^2 P_3^3 ...
// steps.cpp has the steps over the field, and steps_modular.cpp modulo a prime. proof/ multiplies
// the P_k back. decompose_product.cpp brings any input to the polynomials that these take.
#pragma once

#include "modular/goal.h"
#include "sqfree/steps.h"

#include <ginac-sqfree/sqfree.h>

#include <optional>

namespace ginac_sqfree::sqfree {

/// Step (b), over the field and modulo a prime. There r is monic.
gcd::Fraction step_b(const poly::Ring& ring, const StepA& a, formula method);
zp::Poly step_b(const zp::Field& field, const zp::Poly& P, const zp::Poly& g, const zp::Poly& r,
                formula method);

/// M_f, for f the product of normalised, square-free and coprime bases with no factor free of x.
gcd::Fraction roots_multiplicity(const poly::Ring& ring, const poly::Factors& f, poly::Variable x,
                                 formula method);

/// The P_k of f, which is not constant and which no variable divides. They are normalised: their
/// coordinates are coprime, and the leading coefficient is a positive integer.
/// An empty optional may stand for "f is square-free", which spares finding its content.
/// `on_long_part` is called if a P_k turns out long. If it returns true, the work ends with no
/// result.
std::optional<Pieces> decompose(const poly::Ring& ring, const poly::Polynomial& f, formula method,
                                const modular::OnLongPart& on_long_part = nullptr);

} // namespace ginac_sqfree::sqfree
