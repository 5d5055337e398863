#include "answers.h"

#include "profile.h"

#include <ginac-sqfree/sqfree.h>

#include <algorithm>

namespace ginac_sqfree::dropin {
namespace {

using GiNaC::ex;
using GiNaC::is_exactly_a;

/// Below this weight GiNaC is about as fast.
constexpr double least_weight = 10;

GiNaC::exvector factors_of(const ex& e) {
    return is_exactly_a<GiNaC::mul>(e) ? GiNaC::exvector(e.begin(), e.end()) : GiNaC::exvector{e};
}

/// The library's sums are expanded already, and GiNaC would take long to see that.
ex expanded(const ex& e) {
    return is_exactly_a<GiNaC::add>(e) ? e : e.expand();
}

ex first_symbol(const ex& e) {
    return e.nops() == 0 ? e : first_symbol(e.op(0));
}

} // namespace

// GiNaC takes products and powers apart itself, and comes back here with their bases.
std::optional<ex> gcd(const ex& a, const ex& b, ex* a_cofactor, ex* b_cofactor) {
    if (!is_exactly_a<GiNaC::add>(a) || !is_exactly_a<GiNaC::add>(b) || a.is_equal(b))
        return std::nullopt;
    Profile profile;
    profile.add(a);
    profile.add(b);
    if (!profile.is_over_q || profile.has_pole || profile.weight < least_weight)
        return std::nullopt;
    const GiNaC::numeric scale = profile.has_fraction ? lcm(a.expand().integer_content().denom(),
                                                            b.expand().integer_content().denom())
                                                      : 1;
    const ex common = expanded(profile.has_fraction
                                   ? poly_gcd(a * scale, b * scale, a_cofactor, b_cofactor) / scale
                                   : poly_gcd(a, b, a_cofactor, b_cofactor));
    for (ex* cofactor : {a_cofactor, b_cofactor})
        if (cofactor != nullptr)
            *cofactor = expanded(*cofactor);
    return common;
}

std::optional<ex> sqrfree(const ex& f, const GiNaC::lst& vars) {
    Profile profile;
    profile.add(f);
    if (!profile.is_over_q || profile.has_pole || profile.weight < least_weight ||
        !std::all_of(vars.begin(), vars.end(),
                     [](const ex& x) { return GiNaC::is_a<GiNaC::symbol>(x); }))
        return std::nullopt;
    const auto [unit, factors] = sqfree_list(f, vars);
    if (factors.size() == 1 && factors[0].multiplicity.is_equal(1) &&
        is_exactly_a<GiNaC::numeric>(unit))
        return f;
    GiNaC::exvector powers{unit};
    for (const auto& [base, multiplicity] : factors) {
        // A monomial is multiplied into a sum of the same multiplicity. Several sums stay apart.
        const GiNaC::exvector pieces = factors_of(base);
        const auto sums = std::count_if(pieces.begin(), pieces.end(),
                                        [](const ex& e) { return is_exactly_a<GiNaC::add>(e); });
        powers.push_back(pow(sums == 1 ? expanded(base) : base, multiplicity));
    }
    return ex(GiNaC::dynallocate<GiNaC::mul>(powers));
}

std::optional<Fraction> normal(const ex& f) {
    Profile profile;
    profile.add(f);
    if (!profile.is_over_q || !profile.divides_by_sum || profile.weight < least_weight)
        return std::nullopt;
    GiNaC::exvector above;
    GiNaC::exvector below;
    for (const ex& factor : factors_of(poly_normal(f))) {
        if (is_exactly_a<GiNaC::power>(factor) && factor.op(1).info(GiNaC::info_flags::negative)) {
            below.push_back(1 / factor);
        } else if (is_exactly_a<GiNaC::numeric>(factor) || is_exactly_a<GiNaC::add>(factor)) {
            below.push_back(factor.integer_content().denom());
            above.push_back(factor * below.back());
        } else {
            above.push_back(factor);
        }
    }
    // As in GiNaC, the leading coefficient of the denominator in one of its symbols is positive.
    const auto first = std::find_if(below.begin(), below.end(),
                                    [](const ex& e) { return !is_exactly_a<GiNaC::numeric>(e); });
    ex sign = 1;
    for (const ex& factor : below)
        if (first != below.end() && is_exactly_a<GiNaC::power>(factor))
            sign *= pow(factor.op(0).unit(first_symbol(*first)), factor.op(1));
        else if (first != below.end())
            sign *= factor.unit(first_symbol(*first));
    above.push_back(sign);
    below.push_back(sign);
    const ex numerator = GiNaC::dynallocate<GiNaC::mul>(above);
    return Fraction{is_exactly_a<GiNaC::add>(f) ? expanded(numerator) : numerator,
                    GiNaC::dynallocate<GiNaC::mul>(below)};
}

} // namespace ginac_sqfree::dropin
