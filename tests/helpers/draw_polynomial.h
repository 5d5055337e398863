// Random integers and polynomials.
#pragma once

#include "helpers/draw.h"

#include <ginac/ginac.h>

namespace sqfree_test {

/// An integer of about so many bits, of either sign and not zero.
GiNaC::numeric draw_integer(Draw& draw, int bits);

/// Over Z, with a constant term, a term of full degree in the first variable, and `draws` monomials
/// of at most that total degree.
GiNaC::ex draw_polynomial(Draw& draw, const GiNaC::exvector& variables, int degree, int draws,
                          int bits);

/// Such a polynomial made primitive, with a positive leading coefficient.
GiNaC::ex normalised(const GiNaC::ex& base, const GiNaC::ex& first_variable);

} // namespace sqfree_test
