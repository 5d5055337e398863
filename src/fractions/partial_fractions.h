// Partial fractions over given coprime denominators.
#pragma once

#include "poly/product.h"

#include <functional>

namespace ginac_sqfree::fractions {

/// numerator / pole. The polynomial part has no pole, and so the exponent 0.
struct PartialFraction {
    /// Its factors with negative exponents are free of x. They may have more in common with the
    /// rest.
    poly::Product numerator;
    poly::Factor pole;
};

/// The first digits in base P of something, for a linear P: its Taylor series at the pole.
using Series = std::vector<poly::Product>;

/// The terms at a linear pole P^k whose numerators would be long if they were expanded. That over
/// P^(k-i) is digit i of the numerator times the series, for first <= i < k.
struct SeriesAtPole {
    poly::Factor pole;
    std::size_t first;
    std::vector<Series> factors; ///< The other poles, and the numerator's factors if it is 1.
};

struct PartialFractions {
    poly::Polynomial numerator{1}; ///< The polynomial that multiplies each of the series.
    std::vector<PartialFraction> terms;
    std::vector<SeriesAtPole> series;
};

/// Whether the numerator is long only when it is multiplied out, and all poles can have series.
bool suits_factored_numerator(const poly::Ring& ring, const poly::Factors& zeros,
                              const poly::Factors& poles, poly::Variable x);

/// Whether the terms at this pole are wanted. A null pole stands for the polynomial part.
using IsWanted = std::function<bool(const poly::Shared&)>;

/// The terms, other than zero, of the zeros over the poles. The poles have positive exponents, and
/// normalised, coprime bases of positive degree in x, the first variable. The zeros are at most one
/// polynomial, unless their factors suit.
PartialFractions partial_fractions(const poly::Ring& ring, const poly::Factors& zeros,
                                   const poly::Factors& poles, poly::Variable x,
                                   const IsWanted& is_wanted);

} // namespace ginac_sqfree::fractions
