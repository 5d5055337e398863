// Internal polynomials from expressions and back, by plain means.
#pragma once

#include "poly/polynomial.h"

#include <ginac/ginac.h>

namespace sqfree_test {

/// Q(I)[variables] or Q[variables].
struct TestRing {
    explicit TestRing(GiNaC::exvector symbols, bool gaussian = false);

    /// For an expression whose expansion has integer coordinates.
    ginac_sqfree::poly::Polynomial operator()(const GiNaC::ex& e) const;
    GiNaC::ex written(const ginac_sqfree::poly::Polynomial& a) const;

    GiNaC::exvector variables;
    ginac_sqfree::poly::Ring ring;
};

} // namespace sqfree_test
