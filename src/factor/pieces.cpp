#include "factor/pieces.h"

#include "factor/factor.h"
#include "poly/monomials.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace ginac_sqfree::factor {
namespace {

bool is_over_q(const poly::Polynomial& a) {
    for (std::size_t i = 0; i < a.size(); ++i)
        if (a.basis(i) != 0)
            return false;
    return true;
}

/// The time grows with the number of factors that the norm has modulo a prime, which is at least
/// the degree of the field.
bool is_quick_to_factor(const poly::Polynomial& f, std::size_t field_degree) {
    const double norm_degree = poly::total_degree(f) * approx(field_degree);
    return field_degree <= 4 ? limits::norm_degree.allows(norm_degree)
                             : limits::unasked_norm_degree.allows(norm_degree);
}

std::vector<poly::Shared> factors_within_limit(const GroundField& over, std::size_t field_degree,
                                               const poly::Shared& f, PastLimit past_limit) {
    if (poly::total_degree(*f) == 1)
        return {f};
    if (past_limit == PastLimit::refused || field_degree == 1 ||
        is_quick_to_factor(*f, field_degree))
        return irreducible_factors(over, f);
    const std::vector<poly::Shared> parts =
        is_over_q(*f) ? irreducible_factors({over.ring, Subfield(over.ring.field)}, f)
                      : std::vector{f};
    if (parts.size() == 1 && past_limit == PastLimit::whole_with_note)
        leave_note("a factor is left whole, since it may take long to split over its number field; "
                   "pass {} as the field to wait for that");
    if (parts.size() == 1)
        return parts;
    std::vector<poly::Shared> found;
    for (const poly::Shared& part : parts)
        for (const poly::Shared& each : factors_within_limit(over, field_degree, part, past_limit))
            found.push_back(each);
    return found;
}

} // namespace

poly::Product factored(const poly::Ring& ring, const std::vector<Algebraic>& numbers,
                       const poly::Factors& pieces, PastLimit past_limit) {
    // If not even a quadratic would be factored over the field, its tower is not built.
    const bool uses_field = past_limit == PastLimit::refused ||
                            limits::unasked_norm_degree.allows(approx(2 * ring.field.degree()));
    Subfield tower(ring.field);
    for (std::size_t i = 0; uses_field && i < numbers.size(); ++i)
        tower.adjoin(numbers[i]);
    for (const poly::Factor& piece : pieces)
        if (uses_field && tower.degree(tower.steps().size()) < ring.field.degree())
            for (const poly::Polynomial& coefficient :
                 poly::coefficients_in(*piece.base, [](poly::Variable) { return true; }))
                tower.adjoin(poly::algebraic_of(coefficient));
    const std::size_t field_degree =
        uses_field ? tower.degree(tower.steps().size()) : ring.field.degree();

    poly::Product result;
    for (const auto& [base, exponent] : pieces) {
        Rational scale = poly::lead_of(*base);
        for (const poly::Shared& each :
             factors_within_limit({ring, tower}, field_degree, base, past_limit)) {
            result.factors.push_back({each, exponent});
            scale = scale / poly::lead_of(*each);
        }
        result.include(scale, exponent);
    }
    return result;
}

void sort_factors(const poly::Ring& ring, poly::Factors& factors) {
    using Term = std::tuple<poly::Exponents, BasisIndex, Integer>;
    std::map<std::tuple<Integer, double, std::vector<Term>>, poly::Factor> sorted;
    for (const poly::Factor& factor : factors) {
        const poly::Polynomial& a = *factor.base;
        std::vector<Term> terms;
        for (std::size_t i = 0; i < a.size(); ++i) {
            // Complemented, so that the greatest monomial comes first, and x before y.
            poly::Exponents& exponents = std::get<0>(terms.emplace_back(
                poly::Exponents(ring.variables, ~0UL), a.basis(i), a.coefficient(i)));
            for (const poly::Power power : a.monomial(i))
                exponents[power.variable()] = ~power.exponent();
        }
        std::sort(terms.begin(), terms.end());
        sorted.emplace(std::tuple(factor.exponent, poly::total_degree(a), std::move(terms)),
                       factor);
    }
    factors.clear();
    for (const auto& each : sorted)
        factors.push_back(each.second);
}

} // namespace ginac_sqfree::factor
