// Division and inverses in x without fractions. They run on an Arithmetic, and for a forecast on
// an ImageArithmetic.
#pragma once

#include "exact/fraction.h"

#include <utility>

namespace ginac_sqfree::exact {

/// Pseudo-division on pairs: l^(d+1) * a - q * b, where l is the leading coefficient of b's
/// numerator, d >= 0 the difference of the numerators' degrees, and q their pseudo-quotient.
template <class In, class Value>
PairOf<Value> pseudo_remainder(In& in, PairOf<Value> a, const PairOf<Value>& b) {
    const poly::Exponent b_degree = in.degree(b.numerator);
    const Value lead = in.term(b.numerator, b_degree, 0);
    for (poly::Exponent top = in.degree(a.numerator) + 1; top-- > b_degree;) {
        const Value term = in.term(a.numerator, top, top - b_degree);
        a = {in.sum(in.times(a.numerator, lead), in.times(b.numerator, term), -1),
             in.sum(in.times(a.denominator, lead), in.times(b.denominator, term), -1)};
    }
    return a;
}

/// 1 / unit modulo m, of degree below m's. They are coprime.
///
/// Collins's subresultant sequence, up to constants. In each pair the numerator is a remainder and
/// the denominator the v with v * unit = remainder modulo m.
template <class In, class Value>
PairOf<Value> inverse_by_subresultants(In& in, const Value& unit, const Value& m) {
    Value lead = in.admit(poly::Polynomial(1));
    Value subresultant = lead;
    PairOf<Value> a{m, {}};
    PairOf<Value> b{unit, lead};
    if (in.degree(m) < in.degree(unit))
        std::swap(a, b);
    while (in.degree(b.numerator) > 0) {
        const poly::Exponent gap = in.degree(a.numerator) - in.degree(b.numerator);
        const Value known_factor = in.times(lead, in.power(subresultant, gap));
        PairOf<Value> rest = in.cancel(pseudo_remainder(in, std::move(a), b), known_factor);
        a = std::exchange(b, std::move(rest));
        lead = in.term(a.numerator, in.degree(a.numerator), 0);
        if (gap > 0 && in.degree(b.numerator) > 0)
            subresultant = in.quotient(in.power(lead, gap), in.power(subresultant, gap - 1));
    }
    return {std::move(b.denominator), std::move(b.numerator)};
}

} // namespace ginac_sqfree::exact
