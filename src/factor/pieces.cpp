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

std::vector<poly::Shared> factors_within_limit(const GroundField& over, const poly::Shared& f,
                                               PastLimit past_limit) try {
    // Past the limit it could only be proven irreducible, which no caller without a note needs.
    if (const std::size_t field = over.tower.degree(over.tower.steps().size());
        past_limit == PastLimit::whole && !is_over_q(*f))
        limits::norm_degree.check(approx(poly::univariate_degree(*f).value_or(0) * field));
    return irreducible_factors(over, f);
} catch (const LimitError& limit) {
    if (past_limit == PastLimit::refused || over.tower.steps().empty())
        throw;
    const Subfield rationals(over.ring.field);
    const std::vector<poly::Shared> parts =
        is_over_q(*f) ? irreducible_factors({over.ring, rationals}, f) : std::vector{f};
    if (parts.size() == 1 && past_limit == PastLimit::whole_with_note)
        leave_note(std::string("a factor is left whole, since ") + limit.what());
    if (parts.size() == 1)
        return parts;
    std::vector<poly::Shared> found;
    for (const poly::Shared& part : parts)
        for (const poly::Shared& each : factors_within_limit(over, part, past_limit))
            found.push_back(each);
    return found;
}

} // namespace

poly::Product factored(const poly::Ring& ring, const std::vector<Algebraic>& numbers,
                       const poly::Factors& pieces, PastLimit past_limit) {

    Subfield tower(ring.field);
    for (const Algebraic& number : numbers)
        tower.adjoin(number);
    for (const poly::Factor& piece : pieces)
        if (tower.degree(tower.steps().size()) < ring.field.degree())
            for (const poly::Polynomial& coefficient :
                 poly::coefficients_in(*piece.base, [](poly::Variable) { return true; }))
                tower.adjoin(poly::algebraic_of(coefficient));

    poly::Product result;
    for (const auto& [base, exponent] : pieces) {
        Rational scale = poly::lead_of(*base);
        for (const poly::Shared& each : factors_within_limit({ring, tower}, base, past_limit)) {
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
