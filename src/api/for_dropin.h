// What the drop-in needs beyond the public functions. The two libraries are built together, and
// this header is not installed.
#pragma once

#include <ginac-sqfree/export.h>
#include <ginac/ex.h>
#include <ginac/matrix.h>

#include <optional>

namespace ginac_sqfree::for_dropin {

/// A side of a fraction is multiplied out if its total degree is at most this.
struct ExpandedDegrees {
    double numerator;
    double denominator;
};

/// As poly_normal, for a rational function over Q.
GINAC_SQFREE_API GiNaC::ex normal(const GiNaC::ex& f, ExpandedDegrees expanded);

/// Polynomials over Z. The denominator has a positive leading coefficient.
struct Sides {
    GiNaC::ex numerator;
    GiNaC::ex denominator;
};

GINAC_SQFREE_API Sides numer_denom(const GiNaC::ex& f, ExpandedDegrees expanded);

// These take matrices of rational functions, whose functions count as independent.

/// A matrix over a larger number field is refused. Denominators lose their radicals, which
/// lengthens them by the degree of the field.
inline constexpr std::size_t highest_field_degree = 4;

GINAC_SQFREE_API unsigned rank(const GiNaC::matrix& m);
/// Nothing if it has many variables and seems singular. The minors on the way to 0 may be
/// exponentially long in one order, and vanish at once in another.
GINAC_SQFREE_API std::optional<GiNaC::ex> determinant(const GiNaC::matrix& m,
                                                      ExpandedDegrees expanded);

/// Nothing if it has no solution. The free unknowns are those that Markowitz's pivots leave, or
/// else the last. A side is also multiplied out where it divides the numerator of a sum that the
/// elimination forms.
GINAC_SQFREE_API std::optional<GiNaC::matrix> solve(const GiNaC::matrix& m,
                                                    const GiNaC::matrix& symbols,
                                                    const GiNaC::matrix& right_sides,
                                                    bool follows_markowitz, double expanded_degree);

} // namespace ginac_sqfree::for_dropin
