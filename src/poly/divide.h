// Exact division of polynomials.
#pragma once

#include "poly/product.h"
#include "support/limits.h"

#include <functional>
#include <optional>

namespace ginac_sqfree::poly {

/// numerator / denominator. Over Q the denominator is 1, by Gauss's lemma.
struct Quotient {
    Polynomial numerator;
    Integer denominator;
};

/// Told the terms of a quotient each time they have doubled. It returns false to give up.
using Watch = std::function<bool(std::size_t)>;

/// For a method of division to call with each term that it adds, and the bytes so far.
inline bool goes_on(const Watch& watch, std::size_t terms, std::size_t bytes) {
    limits::expansion_bytes.check(approx(bytes));
    return (terms & (terms - 1)) != 0 || !watch || watch(terms);
}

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
/// positive integer.
std::optional<Quotient> divide(const Ring& ring, const Polynomial& a, const Polynomial& b,
                               const Watch& watch = nullptr);

/// The same by a product of powers of such polynomials, for a != 0.
std::optional<Quotient> divide(const Ring& ring, const Polynomial& a, const Factors& divisors,
                               const Watch& watch = nullptr);

/// Long division on a hash table, for any field and any size of coefficients. `room` holds the
/// differences of the degrees.
std::optional<Quotient> sparse_quotient(const Ring& ring, const Polynomial& a, const Polynomial& b,
                                        const Exponents& a_degrees, const Exponents& room,
                                        const Watch& watch);

} // namespace ginac_sqfree::poly
