#include "answers.h"

#include "atom_symbols.h"
#include "expr/access.h"
#include "profile.h"

#include <ginac-sqfree/sqfree.h>

#include <algorithm>
#include <climits>

namespace ginac_sqfree::dropin {
namespace {

using GiNaC::ex;
using GiNaC::is_exactly_a;

/// The library takes about as long to start as GiNaC takes for so many terms.
constexpr double least_terms = 4;
/// With fractions GiNaC may have to find the gcd again, which must dwarf the first attempt.
constexpr double least_terms_with_fractions = 20;
/// Replacing atoms and putting them back builds the input and the result twice.
constexpr double least_terms_with_atoms = 10;
/// So many symbols as factors of the whole cost the library about a term more than GiNaC.
constexpr double factors_per_term = 8;

/// GiNaC's heuristic gcd packs a polynomial into one integer, at a few bits for each monomial
/// within its degrees. The library's images have a word for each degree. So GiNaC wins on few terms
/// with a high degree in one symbol alone, until it gives up at 100,000 bits.
bool suits_heuristic_gcd(double terms, double degree, SymbolBits raised_symbols) {
    constexpr double degrees_per_term = 12;
    constexpr double highest_degree = 33'000;
    return degree > degrees_per_term * terms && degree < highest_degree &&
           __builtin_popcountll(raised_symbols) < 2;
}

/// For a gcd of a and b, or of their factors.
bool is_worth_answering(const Side& a, const Side& b, double terms, double least = least_terms) {
    const double degree = std::max(a.expanded_degree, b.expanded_degree);
    const bool is_tiny = terms <= least - 1 && degree <= INT_MAX; // GiNaC fails past that degree.
    return !is_tiny && !suits_heuristic_gcd(terms, degree, a.raised_symbols & b.raised_symbols);
}

bool is_worth_answering(const Profile& f, const Side& other) {
    return f.is_ordinary() &&
           is_worth_answering(f.numerator, other, f.terms() - f.symbol_factors / factors_per_term);
}

/// GiNaC takes the gcd of f and its derivative for each listed variable in turn. Where a variable
/// is in one term of an expanded sum, that derivative is a monomial and the gcd costs one pass over
/// f. The library takes as long as several such passes, since it also orders all the parameters.
bool has_monomial_derivatives(const ex& sum, const GiNaC::lst& vars) {
    constexpr std::size_t most_passes = 4;
    const auto is_in_one_term = [&](const ex& x) {
        const auto has_x = [&](const GiNaC::expair& term) {
            const ex& monomial = term.rest;
            if (expr::kind_of(monomial) != expr::Kind::product)
                return x.is_equal(expr::kind_of(monomial) == expr::Kind::power
                                      ? expr::base_of(monomial)
                                      : monomial);
            const GiNaC::epvector& powers = expr::pairs_of(monomial);
            return std::any_of(powers.begin(), powers.end(),
                               [&](const GiNaC::expair& power) { return x.is_equal(power.rest); });
        };
        const GiNaC::epvector& terms = expr::pairs_of(sum);
        const auto first = std::find_if(terms.begin(), terms.end(), has_x);
        return first != terms.end() && std::none_of(first + 1, terms.end(), has_x);
    };
    return vars.nops() > 0 && vars.nops() <= most_passes &&
           std::all_of(vars.begin(), vars.end(), is_in_one_term);
}

bool share_a_symbol(const ex& a, const ex& b) {
    GiNaC::exset symbols;
    std::copy_if(a.preorder_begin(), a.preorder_end(), std::inserter(symbols, symbols.end()),
                 [](const ex& e) { return GiNaC::is_a<GiNaC::symbol>(e); });
    return std::any_of(b.preorder_begin(), b.preorder_end(),
                       [&](const ex& e) { return symbols.count(e) != 0; });
}

/// Where the gcd has one term, its number in GiNaC depends on the method that happens to find it.
/// It is the gcd of the contents only over Z, and while the inputs have a symbol in common.
bool has_uncertain_number(const ex& common, const ex& a, const ex& b, bool has_fraction) {
    if (is_exactly_a<GiNaC::add>(common))
        return false;
    return has_fraction || (common.integer_content() != 1 &&
                            !(common.info(GiNaC::info_flags::posint) && share_a_symbol(a, b)));
}

GiNaC::numeric common_content(const ex& a, const ex& b) {
    const GiNaC::numeric of_a = a.expand().integer_content();
    const GiNaC::numeric of_b = b.expand().integer_content();
    return gcd(of_a.numer(), of_b.numer()) / lcm(of_a.denom(), of_b.denom());
}

for_dropin::ExpandedDegrees expanded_degrees(const Profile& f) {
    return {f.numerator.expanded_degree, f.denominator.expanded_degree};
}

/// The sides of an input that is not over Q.
std::optional<for_dropin::Sides> sides_with_atoms(const ex& f, const Profile& profile) {
    if (profile.is_over_q() || profile.coefficients == Coefficients::other ||
        profile.has_derived_symbol || profile.terms() < least_terms_with_atoms)
        return std::nullopt;
    AtomSymbols atoms;
    const std::optional<ex> plain = atoms.replace(f);
    if (!plain)
        return std::nullopt;
    const Profile own = profile_of(*plain);
    // Terms that have cancelled would still have made GiNaC expand.
    if (!is_worth_answering(own, own.denominator) || own.terms() < profile.terms())
        return std::nullopt;
    const auto [numerator, denominator] = for_dropin::numer_denom(*plain, expanded_degrees(own));
    return for_dropin::Sides{atoms.restore(numerator), atoms.restore(denominator)};
}

} // namespace

// GiNaC takes products and powers apart itself, and comes back here with their bases.
std::optional<ex> gcd(const ex& a, const ex& b, ex* a_cofactor, ex* b_cofactor) {
    if (!is_exactly_a<GiNaC::add>(a) || !is_exactly_a<GiNaC::add>(b) || a.is_equal(b))
        return std::nullopt;
    const Profile of_a = profile_of(a);
    const Profile of_b = profile_of(b);
    const bool has_fraction = of_a.has_fraction || of_b.has_fraction;
    if (!of_a.is_ordinary_polynomial() || !of_b.is_ordinary_polynomial() ||
        (of_a.symbols & of_b.symbols) == 0 ||
        !is_worth_answering(of_a.numerator, of_b.numerator,
                            of_a.numerator.terms + of_b.numerator.terms,
                            has_fraction ? least_terms_with_fractions : least_terms))
        return std::nullopt;
    ex rests[2];
    const bool wants_rests = a_cofactor != nullptr || b_cofactor != nullptr;
    ex common = poly_gcd(a, b, wants_rests ? &rests[0] : nullptr, wants_rests ? &rests[1] : nullptr)
                    .expand();
    const bool has_one_symbol = __builtin_popcountll(of_a.symbols | of_b.symbols) == 1;
    if (((has_fraction || !has_one_symbol) && has_uncertain_number(common, a, b, has_fraction)) ||
        common.is_zero() || (wants_rests && (rests[0].is_zero() || rests[1].is_zero())))
        return std::nullopt;
    if (has_fraction) { // As in GiNaC, the gcd takes the fractions and the cofactors are over Z.
        const GiNaC::numeric of_both = common_content(a, b) / common.integer_content();
        common *= of_both;
        for (ex& rest : rests)
            rest /= of_both;
    }
    // GiNaC returns coprime inputs as they are, unless one is a number in disguise.
    if (!common.is_equal(1) || is_exactly_a<GiNaC::numeric>(rests[0]) ||
        is_exactly_a<GiNaC::numeric>(rests[1]))
        for (ex& rest : rests)
            rest = rest.expand();
    if (a_cofactor != nullptr)
        *a_cofactor = rests[0];
    if (b_cofactor != nullptr)
        *b_cofactor = rests[1];
    return common;
}

std::optional<ex> sqrfree(const ex& f, const GiNaC::lst& vars) {
    const Profile profile = profile_of(f);
    if (profile.has_pole() || !is_worth_answering(profile, profile.numerator) ||
        !std::all_of(vars.begin(), vars.end(), is_ginac_symbol))
        return std::nullopt;
    const bool is_expanded_sum = is_exactly_a<GiNaC::add>(f) && profile.is_expanded;
    if (is_expanded_sum && has_monomial_derivatives(f, vars))
        return std::nullopt;
    const auto [unit, factors] = sqfree_list(f, vars);
    if (factors.size() == 1 && factors[0].multiplicity.is_equal(1) &&
        is_exactly_a<GiNaC::numeric>(unit)) {
        if (is_expanded_sum)
            return f;
        // GiNaC leaves a square-free product as it is, unless that has a content.
        if (!is_exactly_a<GiNaC::add>(f) && abs(GiNaC::ex_to<GiNaC::numeric>(unit).numer()) == 1)
            return unit * factors[0].base;
    }
    GiNaC::exvector powers{unit.expand()};
    for (const auto& [base, multiplicity] : factors)
        powers.push_back(pow(base.expand(), multiplicity));
    return ex(GiNaC::dynallocate<GiNaC::mul>(powers));
}

// GiNaC factors each base by itself, and so cancels nothing but what is equal.
std::optional<ex> factor(const ex& f) {
    GiNaC::exvector powers =
        is_exactly_a<GiNaC::mul>(f) ? GiNaC::exvector(f.begin(), f.end()) : GiNaC::exvector{f};
    const auto base_of = [](const ex& e) { return is_exactly_a<GiNaC::power>(e) ? e.op(0) : e; };
    std::vector<ex*> with_sums;
    for (ex& power : powers) {
        const Profile base = profile_of(base_of(power));
        if (!base.is_ordinary_polynomial() ||
            (is_exactly_a<GiNaC::power>(power) && !profile_of(power).is_over_q()))
            return std::nullopt;
        if (base.numerator.terms > 0)
            with_sums.push_back(&power);
    }
    for (ex* power : with_sums)
        *power = pow(poly_factor(base_of(*power)),
                     is_exactly_a<GiNaC::power>(*power) ? power->op(1) : 1);
    return ex(GiNaC::dynallocate<GiNaC::mul>(powers));
}

std::optional<ex> resultant(const ex& a, const ex& b, const ex& x) {
    const Profile of_a = profile_of(a);
    const Profile of_b = profile_of(b);
    if (!is_ginac_symbol(x) || !of_a.is_ordinary_polynomial() || !of_b.is_ordinary_polynomial() ||
        of_a.numerator.terms + of_b.numerator.terms <= least_terms || !a.has(x) || !b.has(x))
        return std::nullopt;
    return poly_resultant(a, b, x).expand();
}

std::optional<ex> normal(const ex& f) {
    const Profile profile = profile_of(f);
    const bool is_polynomial =
        is_exactly_a<GiNaC::add>(f) && profile.is_expanded && !profile.has_pole();
    if (profile.is_ordinary() && (is_polynomial || profile.terms() == 0))
        return f;
    if (is_worth_answering(profile, profile.denominator))
        return for_dropin::normal(f, expanded_degrees(profile));
    const auto sides = sides_with_atoms(f, profile);
    return sides ? std::optional(sides->numerator / sides->denominator) : std::nullopt;
}

std::optional<for_dropin::Sides> numer_denom(const ex& f) {
    const Profile profile = profile_of(f);
    if (is_worth_answering(profile, profile.denominator))
        return for_dropin::numer_denom(f, expanded_degrees(profile));
    return sides_with_atoms(f, profile);
}

} // namespace ginac_sqfree::dropin
