// Exponents and angles as rational combinations of monomials.
#pragma once

#include "expr/generators/summary.h"
#include "integer/integer.h"

#include <map>
#include <utility>

namespace ginac_sqfree::expr {

bool is_positive_rational(const GiNaC::ex& e);

/// A symbol, a constant, or a function other than exp.
bool is_indeterminate(const GiNaC::ex& e);

/// Whether a monomial is a product of integer powers of indeterminates. Others, such as 1/(y+1) or
/// sqrt(8)*y, can be related to further monomials in ways that expanding does not show.
bool is_plain(const GiNaC::ex& monomial);

/// The coefficient of each monomial. I counts as part of a monomial.
using Combination = std::map<GiNaC::ex, Rational, GiNaC::ex_is_less>;

/// factor * exponent, expanded unless that is long.
Combination combination_of(const GiNaC::ex& exponent, const Rational& factor, Summaries& summaries);

/// The multiple of an exponent with coprime integer coefficients whose first monomial by name is
/// positive, and the factor that gives the exponent back.
std::pair<GiNaC::ex, Rational> direction_of(const Combination& exponent, Summaries& summaries);

} // namespace ginac_sqfree::expr
