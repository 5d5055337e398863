// What the drop-in needs beyond the public functions. The two libraries are built together, and
// this header is not installed.
#pragma once

#include <ginac-sqfree/export.h>
#include <ginac/ex.h>

namespace ginac_sqfree::for_dropin {

/// A side of a fraction is multiplied out if its total degree is at most this.
struct ExpandedDegrees {
    double above;
    double below;
};

/// As poly_normal, for a rational function over Q.
GINAC_SQFREE_API GiNaC::ex normal(const GiNaC::ex& f, ExpandedDegrees expanded);

/// Polynomials over Z. The denominator has a positive leading coefficient.
struct Sides {
    GiNaC::ex numerator;
    GiNaC::ex denominator;
};

GINAC_SQFREE_API Sides numer_denom(const GiNaC::ex& f, ExpandedDegrees expanded);

} // namespace ginac_sqfree::for_dropin
