// Wide coefficients in several variables. Once one prime has shown the monomials of the parts, a
// substitution x_i = t^(w_i) over Z that keeps them apart leaves a problem in one variable, and the
// further primes need not pass over all of f.
#pragma once

#include "lift/interpolation/support.h"
#include "lift/proof/proof.h"

namespace ginac_sqfree::lift {

/// The P_k of a polynomial over Q in variable 0, or no pieces if it is square-free.
using UnivariateMethod = Pieces (*)(const poly::Polynomial&);

/// A guess at each part that has a support, for f over Q. Nothing if no substitution of at most
/// this degree was found, or if it was unlucky.
std::optional<Candidates> guess_by_substitution(const Graded& f,
                                                const std::vector<zp::Multiplicity>& labels,
                                                const std::vector<const Support*>& supports,
                                                std::size_t most_degree, UnivariateMethod decompose,
                                                Random& random);

} // namespace ginac_sqfree::lift
