// The factors that products of powers have in common, found without expanding them.
#pragma once

#include "gcd/bases.h"

#include <set>

namespace ginac_sqfree::gcd {

/// Replaces the chosen bases, which are not constant, by powers of normalised and coprime ones,
/// and by constants. An exception leaves the products with their values.
void rewrite_on_coprime_basis(const poly::Ring& ring, Bases& bases,
                              const std::set<std::size_t>& chosen,
                              std::vector<NumberedProduct>& products);

/// a with its algebraic numbers multiplied together, so that it shows when they cancel. Very high
/// powers stay as they are.
poly::Product with_constants_folded(const poly::Ring& ring, poly::Product a);

/// f as powers of normalised bases, where those of the numerator are coprime to those of the
/// denominator. The unit is a number.
poly::Decomposition lowest_terms(const poly::Ring& ring, const poly::Product& f);

struct CommonFactors {
    poly::Factors gcd; ///< Powers of normalised bases.
    /// The inputs over the gcd, where the proof has left them. Otherwise there are none.
    std::vector<poly::Product> cofactors;
};

/// The gcd of two products that are polynomials other than zero.
CommonFactors common_factors(const poly::Ring& ring, const poly::Product& a,
                             const poly::Product& b);

} // namespace ginac_sqfree::gcd
