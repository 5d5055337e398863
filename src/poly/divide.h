// Exact division of polynomials.
#pragma once

#include "poly/polynomial.h"

#include <limits>
#include <optional>

namespace ginac_sqfree::poly {

/// numerator / denominator. Over Q the denominator is 1, by Gauss's lemma.
struct Quotient {
    Polynomial numerator;
    Integer denominator;
};

/// Thrown when a polynomial that is being built has more terms than the caller allowed.
struct Outgrown {};

inline constexpr std::size_t any_size = std::numeric_limits<std::size_t>::max();

/// Only a sparse polynomial has a factor with more terms than this.
inline std::size_t usual_factor_terms(const Polynomial& a) {
    return 16 * a.size() + 50'000;
}

/// What a term of a quotient counts towards the limit on expansions, if its coefficient and its
/// packed monomial have so many words together.
constexpr std::size_t quotient_term_bytes(std::size_t words) {
    return 32 + 8 * words;
}

/// a / b, if b divides a. The coordinates of b are coprime, and its leading coefficient is a
/// positive integer. `most_terms` is at least usual_factor_terms(a).
std::optional<Quotient> divide(const Ring& ring, const Polynomial& a, const Polynomial& b,
                               std::size_t most_terms = any_size);

} // namespace ginac_sqfree::poly
