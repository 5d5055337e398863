// The library's results in the shapes that callers of GiNaC's functions rely on.
//
// Each gives nothing for input that is tiny or not over Q, and throws what the library throws.
#pragma once

#include <ginac/ginac.h>

#include <optional>

namespace ginac_sqfree::dropin {

/// The gcd and the cofactors are expanded, and the gcd has the common rational content.
std::optional<GiNaC::ex> gcd(const GiNaC::ex& a, const GiNaC::ex& b, GiNaC::ex* a_cofactor,
                             GiNaC::ex* b_cofactor);

/// A square-free input comes back as it is. Otherwise the bases are expanded.
std::optional<GiNaC::ex> sqrfree(const GiNaC::ex& f, const GiNaC::lst& vars);

/// Polynomials over Z. The numerator of a sum is expanded.
struct Fraction {
    GiNaC::ex numerator;
    GiNaC::ex denominator;
};

std::optional<Fraction> normal(const GiNaC::ex& f);

} // namespace ginac_sqfree::dropin
