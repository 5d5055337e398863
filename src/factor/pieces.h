// From a square-free decomposition to a factorisation.
//
// The pieces of a decomposition are square-free and coprime. So each is factored alone, and its
// irreducible factors inherit its multiplicity.
#pragma once

#include "poly/product.h"

namespace ginac_sqfree::factor {

/// Factoring over a number field takes a norm, whose degree is that of the piece times that of the
/// field. This says what happens to a piece that is too large for that. A caller that can leave it
/// whole gives up early, at the size that takes a fraction of a second. If the piece has rational
/// coefficients, it is then still factored over Q.
enum class PastLimit {
    refused,        ///< The LimitError reaches the caller.
    whole,          ///< The piece stays as one factor, though it may be reducible.
    whole_with_note ///< The same, and a note tells the user.
};

/// The product of the pieces, written as a rational number times powers of normalised irreducible
/// polynomials. Irreducible means over the smallest field that holds both the coefficients of the
/// pieces and `numbers`. That field may be smaller than the ring's.
poly::Product factored(const poly::Ring& ring, const std::vector<Algebraic>& numbers,
                       const poly::Factors& pieces, PastLimit past_limit);

/// Sorts by multiplicity, then by total degree, and then by the terms. The order depends only on
/// the polynomials, so it is the same in every run.
void sort_factors(const poly::Ring& ring, poly::Factors& factors);

} // namespace ginac_sqfree::factor
