// Deciding whether powers with symbolic exponents may be taken as independent.
//
// exp(u) and exp(v) are independent when u and v are linearly independent over Q, and likewise for
// another base. Distinct plain monomials are linearly independent; for others it takes more.
#pragma once

#include "expr/generators/summary.h"

#include <optional>

namespace ginac_sqfree::expr {

bool is_positive_rational(const GiNaC::ex& e);

/// A symbol, a constant, or a function other than exp.
bool is_indeterminate(const GiNaC::ex& e);

/// Whether a monomial is a product of integer powers of indeterminates. Others, such as 1/(y+1) or
/// sqrt(8)*y, can be related to further monomials in ways that expanding does not show.
bool is_plain(const GiNaC::ex& monomial);

/// Whether the expression has a function whose exponential may be algebraic in its argument.
bool has_logarithm(const GiNaC::ex& e);

/// For an exponent that is not made of plain monomials: whether it is seen to vary, or to be a
/// simple root, and so is no rational number in disguise, nor one times I*Pi.
bool is_irrational_exponent(const GiNaC::ex& exponent, Summaries& summaries);

/// Whether a base is certainly neither 0 nor 1.
bool is_proper_base(const GiNaC::ex& base, const Summaries& summaries);

/// Whether the logarithms of two different bases are certainly linearly independent.
/// No base stands for that of exp.
bool are_unrelated_bases(const std::optional<GiNaC::ex>& a, const std::optional<GiNaC::ex>& b);

} // namespace ginac_sqfree::expr
