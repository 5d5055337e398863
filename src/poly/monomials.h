// Operations that look only at the exponents of a polynomial.
#pragma once

#include "poly/polynomial.h"

#include <functional>
#include <map>
#include <optional>

namespace ginac_sqfree::poly {

bool same_monomial(Monomial a, Monomial b);
/// Independent of the order of the powers.
std::uint64_t hash_of(Monomial a);

/// A term with the lexicographically greatest monomial and, among those, the least basis element.
std::size_t leading_term(const Polynomial& a);
/// That term's coordinate.
inline const Integer& lead_of(const Polynomial& a) {
    return a.coefficient(leading_term(a));
}
/// The coefficient of the greatest monomial: a constant.
Polynomial leading_coefficient(const Polynomial& a);

Exponents degrees(const Ring& ring, const Polynomial& a);
Exponent degree_in(const Polynomial& a, Variable x);
double total_degree(const Polynomial& a);
/// The degree of f, which is not constant, if it has only one variable.
std::optional<Exponent> univariate_degree(const Polynomial& f);
/// For each term, the sum of weight * exponent over its variables, modulo 2^64.
Exponents weighted_degrees(const Exponents& weights, const Polynomial& a);
/// The coefficient of x^exponent.
Polynomial coefficient_of(const Polynomial& a, Variable x, Exponent exponent);
/// Whether a variable other than x occurs.
bool has_parameters(const Polynomial& a, Variable x);

/// The coefficient of the highest power of x.
Polynomial lead_in(const Polynomial& a, Variable x);

/// The coefficient of the greatest monomial in the chosen variables.
Polynomial top_coefficient(const Ring& ring, Polynomial a,
                           const std::function<bool(Variable)>& chosen);

/// The coefficients in x that are not zero, by exponent.
using Rows = std::map<Exponent, Polynomial>;
Rows rows_of(const Polynomial& a, Variable x);
/// The non-zero coefficients of a as a polynomial in the chosen variables.
std::vector<Polynomial> coefficients_in(const Polynomial& a,
                                        const std::function<bool(Variable)>& chosen);
/// The greatest monomial that divides a != 0.
Polynomial monomial_content(const Polynomial& a);

/// a * monomial, within the limit on exponents.
Polynomial shifted(const Polynomial& a, Monomial monomial);
/// a / monomial, which divides it.
Polynomial unshifted(const Polynomial& a, Monomial monomial);

/// Where a polynomial's exponents lie: for each variable, among low, low + stride, ... up to high.
struct Strides {
    struct Axis {
        Exponent low = 0;
        Exponent stride = 0; ///< 0 if low = high.
        Exponent high = 0;
    };

    /// For a != 0.
    Strides(const Ring& ring, const Polynomial& a);
    /// Whether deflate would change nothing.
    bool is_trivial() const;
    /// Divides by the monomial x^low and replaces x^stride by x.
    Polynomial deflate(const Polynomial& a) const;
    /// Replaces x by x^stride.
    Polynomial inflate(Polynomial a) const;

    std::vector<Axis> axes;
};

/// Whether a has one of the first `count` variables, as the main ones are.
bool has_variable_below(const Polynomial& a, std::size_t count);

} // namespace ginac_sqfree::poly
