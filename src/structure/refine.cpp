#include "structure/refine.h"

#include "lift/coprime.h"
#include "lift/gcd.h"
#include "poly/monomials.h"
#include "support/call.h"

namespace ginac_sqfree::structure {
namespace {

/// Takes a divisor out of the base. Over a number field the normalised parts may miss a constant.
void divide_out(const poly::Ring& ring, poly::Factor& factor, const poly::Polynomial& divisor,
                poly::Product& unit) {
    const poly::Shared rest = poly::share(lift::cofactor(ring, *factor.base, divisor));
    unit.include(Rational(lead_of(*factor.base)) / (lead_of(divisor) * lead_of(*rest)),
                 factor.exponent);
    factor.base = rest;
}

} // namespace

poly::Factors refine(const poly::Ring& ring, std::vector<poly::Factors> families,
                     poly::Product& unit) {
    if (families.size() <= 1)
        return families.empty() ? poly::Factors() : std::move(families[0]);
    enter_stage("separating common factors");
    std::vector<poly::Shared> bases;
    std::vector<std::size_t> family_of;
    // The coprime parts that each base is divided into. A shared part is filed under the earliest.
    std::vector<poly::Factors> parts;
    for (std::size_t family = 0; family < families.size(); ++family)
        for (const poly::Factor& factor : families[family]) {
            bases.push_back(factor.base);
            family_of.push_back(family);
            parts.push_back({factor});
        }
    // Pairs come by ascending i, so base j is still in one part when it meets base i.
    for (const auto& [i, j] : lift::suspect_pairs(ring, bases)) {
        if (family_of[i] == family_of[j])
            continue;
        poly::Factor& later = parts[j][0];
        for (std::size_t n = parts[i].size(); n-- > 0 && !later.base->is_constant();) {
            poly::Factor& earlier = parts[i][n];
            const poly::Shared common = poly::share(lift::gcd(ring, *earlier.base, *later.base));
            if (common->is_constant())
                continue;
            divide_out(ring, earlier, *common, unit);
            divide_out(ring, later, *common, unit);
            parts[i].push_back({common, earlier.exponent + later.exponent});
        }
    }
    poly::Factors result;
    for (const poly::Factors& of_base : parts)
        for (const poly::Factor& part : of_base)
            if (!part.base->is_constant() && !cln::zerop(part.exponent))
                result.push_back(part);
    return result;
}

} // namespace ginac_sqfree::structure
