// Expressions as people write them: unexpanded and nested, with hidden contents, repeated and
// monomial factors, and fractions.
#pragma once

#include "helpers/draw.h"

#include <ginac/ginac.h>

namespace sqfree_test {

/// The expressions of one object often share factors.
class WrittenInput {
public:
    WrittenInput(Draw& draw, const GiNaC::exvector& symbols);

    GiNaC::ex polynomial(int depth = 2);
    /// A denominator may be zero in disguise.
    GiNaC::ex fraction(int depth = 2);

private:
    GiNaC::ex monomial();
    GiNaC::ex short_sum();

    Draw& draw_;
    GiNaC::exvector symbols_;
    bool has_fractions_;
    GiNaC::exvector shared_;
};

} // namespace sqfree_test
