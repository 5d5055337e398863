// Partial fractions over given coprime denominators, which are called poles.
//
// Near a pole P^k, write f P^k as a power series c_0 + c_1 P + c_2 P^2 + ..., where each c_i has a
// lower degree in x than P. The c_i are called its digits in base P. The partial fractions of f at
// that pole are c_i / P^(k-i), for i < k.
//
// With many parameters, an expanded c_i can have thousands of terms, although each factor of f has
// a short series. Those series are then returned, and their product is not expanded.
#pragma once

#include "fractions/base_p.h"

#include <functional>

namespace ginac_sqfree::fractions {

/// A sum that is not carried out. No addend is zero, so 0 is the empty sum.
using Sum = std::vector<poly::Product>;

/// The first digits of a power series in P: entry i deg P + j is the coefficient of x^j P^i. Those
/// that are left out count as zero.
using Series = std::vector<Sum>;

/// One or more partial fractions at the pole P^k.
///
/// Without series, this is the one term common / P^k. The polynomial part is such a term, with a
/// null P and k = 0. With series, there is a term over P^(k-i) for each i from `first` to k - 1.
/// Its numerator is `common` times the coefficient of P^i in the product of all the series.
struct Terms {
    bool has_series() const { return !numerator.empty(); }

    poly::Factor pole;
    poly::Product common; ///< Its denominator is free of x.
    std::size_t first = 0;
    Series numerator = {}; ///< The series of the expanded numerator of f, or of 1.
    std::vector<Series> factors =
        {}; ///< Those of the other factors. At a linear P they start with 1.
};

/// Whether the product of `zeros` is better not multiplied out: it would be far longer, and every
/// pole has an order low enough for series.
bool suits_factored_numerator(const poly::Ring& ring, const poly::Factors& zeros,
                              const poly::Factors& poles);

/// Whether the terms at this pole are wanted. A null pole stands for the polynomial part.
using IsWanted = std::function<bool(const poly::Shared&)>;

/// The wanted partial fractions of the product of `zeros` over the product of `poles`. They need
/// not be in lowest terms. The poles have positive exponents, and normalised, coprime bases of
/// positive degree in x. `zeros` is at most one polynomial with the exponent 1, unless
/// suits_factored_numerator holds.
std::vector<Terms> partial_fractions(const poly::Ring& ring, const poly::Factors& zeros,
                                     const poly::Factors& poles, const IsWanted& is_wanted);

} // namespace ginac_sqfree::fractions
