// Modulo a piece Q of multiplicity k, P g is k. So by the Chinese remainder theorem, for any c,
// M_f - c is the sum over the pieces of (k - c) * C * (1 / C mod Q), where C = r / Q.
#include "exact/formula_b_chinese_remainders.h"

#include "exact/forecast.h"
#include "exact/subresultants.h"
#include "poly/monomials.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <map>

namespace ginac_sqfree::exact {
namespace {

template <class In>
PairOf<typename In::Value> sum_over_pieces(In& in, const poly::Factors& f, const Integer& c) {
    using Value = typename In::Value;
    const Value one = in.admit(poly::Polynomial(1));
    PairOf<Value> M_f{in.admit(poly::Polynomial(c)), one};
    for (const poly::Factor& piece : f) {
        if (piece.exponent == c)
            continue;
        Value C = one;
        for (const poly::Factor& other : f)
            if (&other != &piece)
                C = in.times(C, in.admit(*other.base));
        const PairOf<Value> inverse = inverse_by_subresultants(in, C, in.admit(*piece.base));
        const Value known = in.times(M_f.numerator, inverse.denominator);
        const Value added = in.times(in.times(C, inverse.numerator), M_f.denominator);
        M_f = {in.sum(known, added, piece.exponent - c),
               in.times(M_f.denominator, inverse.denominator)};
    }
    return M_f;
}

} // namespace

Fraction formula_b_by_pieces(const poly::Ring& ring, const poly::Factors& f, poly::Variable x) {
    enter_stage("building M_f by formula B");
    std::map<Integer, poly::Exponent> degrees;
    poly::Exponent s = 0;
    for (const auto& [base, k] : f) {
        const poly::Exponent degree = poly::degree_in(*base, x);
        degrees[k] += degree;
        s += degree;
    }
    limits::parametric_degree.check(approx(s));
    // The pieces of multiplicity c drop out, so it is the one of the highest degree.
    const Integer c =
        std::max_element(degrees.begin(), degrees.end(), [](const auto& a, const auto& b) {
            return a.second < b.second;
        })->first;

    return run_with_forecast(ring, x, s, [&](auto& in) { return sum_over_pieces(in, f, c); });
}

} // namespace ginac_sqfree::exact
