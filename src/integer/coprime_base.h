// Writing numbers as products of powers of pairwise coprime ones, without factoring them.
#pragma once

#include "integer/integer.h"

#include <vector>

namespace ginac_sqfree {

/// Divides the factor out of n as often as it goes, and returns how often.
unsigned long strip(Integer& n, const Integer& factor);

/// Pairwise coprime numbers of whose powers each given number is a product.
std::vector<Integer> coprime_base(std::vector<Integer> pending);

/// The same for positive fractions.
std::vector<Integer> coprime_base_of(const std::vector<Rational>& fractions);

/// The exponent of an element of that base in one of the fractions.
long order_at(const Rational& fraction, const Integer& element);

} // namespace ginac_sqfree
