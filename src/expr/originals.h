// Reusing the input's sums and monomials in the result, which is much faster than building them.
#pragma once

#include "expr/canonical.h"
#include "poly/polynomial.h"

#include <optional>

namespace ginac_sqfree::expr {

/// Shorter sums are written anew faster than they are recognised.
inline constexpr std::size_t shortest_original = 8;

/// A sum in the input that is scale * polynomial, with its terms in the same order.
struct Original {
    GiNaC::ex written;
    poly::Rational scale;
    poly::Shared polynomial;
};

/// factor * sum
struct Multiple {
    GiNaC::ex sum;
    poly::Rational factor;
};

/// a as a multiple of an original whose terms are in the same order, if it is one.
std::optional<Multiple> as_multiple(const std::vector<Original>& originals,
                                    const poly::Polynomial& a);

/// Monomials of a that the input has too, where looking for them pays.
OrderedMonomials find_in_originals(const std::vector<Original>& originals,
                                   const poly::Polynomial& a);

} // namespace ginac_sqfree::expr
