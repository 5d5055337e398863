// Wide coefficients in several variables. Once one prime has shown the monomials of the parts, a
// substitution x_i = t^(w_i) over Z that keeps them apart leaves a problem in one variable, and the
// further primes need not pass over all of f.
#pragma once

#include "lift/interpolation/support.h"
#include "lift/lifting.h"

namespace ginac_sqfree::lift {

/// A guess at each part that has a support, for f over Q. Nothing if no substitution of at most
/// this degree was found, or if it was unlucky.
std::optional<Candidates> guess_by_collapsing(const poly::Ring& ring, const Graded& f,
                                              const Shape& shape,
                                              const std::vector<const Support*>& supports,
                                              std::size_t most_degree, Random& random);

} // namespace ginac_sqfree::lift
