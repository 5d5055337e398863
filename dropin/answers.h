// The library's results in the shapes that callers of GiNaC's functions rely on.
//
// Each gives nothing where GiNaC should answer, and throws what the library throws.
#pragma once

#include "api/for_dropin.h"

#include <ginac/ginac.h>

#include <optional>

namespace ginac_sqfree::dropin {

/// The gcd and the cofactors are expanded, unless the gcd is 1.
std::optional<GiNaC::ex> gcd(const GiNaC::ex& a, const GiNaC::ex& b, GiNaC::ex* a_cofactor,
                             GiNaC::ex* b_cofactor);

/// The bases are expanded. Each multiplicity has one, unless f is a square-free product.
std::optional<GiNaC::ex> sqrfree(const GiNaC::ex& f, const GiNaC::lst& vars);

/// For a product of powers of polynomials. The bases are expanded.
std::optional<GiNaC::ex> factor(const GiNaC::ex& f);

/// For two polynomials over Q. It is expanded.
std::optional<GiNaC::ex> resultant(const GiNaC::ex& a, const GiNaC::ex& b, const GiNaC::ex& x);

/// A side is expanded wherever GiNaC's may be.
std::optional<GiNaC::ex> normal(const GiNaC::ex& f);
std::optional<for_dropin::Sides> numer_denom(const GiNaC::ex& f);

// The library's elimination in the place of GiNaC's automatic choice of a method.

/// GiNaC's message for a system with no solution. Its inverse() knows a singular matrix by it.
inline constexpr const char* inconsistent_system = "matrix::solve(): inconsistent linear system";

std::optional<unsigned> rank(const GiNaC::matrix& m);
std::optional<GiNaC::ex> determinant(const GiNaC::matrix& m);
/// It leaves the same unknowns free as GiNaC, and throws as GiNaC does if there is no solution.
std::optional<GiNaC::matrix> solve(const GiNaC::matrix& m, const GiNaC::matrix& unknowns,
                                   const GiNaC::matrix& right_sides);

} // namespace ginac_sqfree::dropin
