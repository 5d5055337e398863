#include "expr/generators/related.h"

#include "expr/exact_value.h"
#include "expr/generators/combination.h"
#include "integer/coprime_base.h"
#include "support/limits.h"

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <utility>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using GiNaC::numeric;

/// A function whose addition theorem would have more terms stays independent.
constexpr long most_terms_of_identity = 256;

enum class Part { whole, cosine, sine, tangent };

/// The exponents c * direction for rational c, times I if it is circular.
struct Angle {
    ex direction;
    bool is_circular;

    bool operator<(const Angle& other) const {
        return is_circular != other.is_circular ? other.is_circular
                                                : direction.compare(other.direction) < 0;
    }
};

/// A part of exp(u), where u = I * Pi * turn + exponent[0] + I * exponent[1].
struct Periodic {
    ex function;
    Part part;
    bool is_circular;
    Rational turn;
    std::array<Combination, 2> exponent;
    std::map<Angle, Rational> angles;
};

std::optional<Periodic> as_periodic(const ex& function, Summaries& summaries,
                                    GiNaC::exvector& given_up) {
    static constexpr const char* names[] = {"exp", "cosh", "sinh", "tanh", "", "cos", "sin", "tan"};
    const auto at = std::find(std::begin(names), std::end(names),
                              GiNaC::ex_to<GiNaC::function>(function).get_name()) -
                    std::begin(names);
    if (at == 8 || function.nops() != 1)
        return std::nullopt;
    if (!summaries.of(function).suits_ginac_walks()) {
        given_up.push_back(function);
        return std::nullopt;
    }
    Periodic result{function, static_cast<Part>(at % 4), at > 4, 0, {}, {}};
    const ex u = function.op(0) * (result.is_circular ? ex(GiNaC::I) : 1);
    for (const auto& [monomial, c] : combination_of(u, 1, summaries)) {
        const ex number = kind_of(monomial) == Kind::product ? overall_number(monomial) : monomial;
        if (!number.is_equal(GiNaC::I))
            result.exponent[0][monomial] = c;
        else if (const ex real = -GiNaC::I * monomial; real.is_equal(GiNaC::Pi))
            result.turn = c;
        else
            result.exponent[1][real] = c;
    }
    if (limits::field_degree.allows(cln::double_approx(cln::denominator(result.turn))))
        return result;
    given_up.push_back(function);
    return std::nullopt;
}

/// y+z stays one angle unless another argument overlaps it.
void find_angles(std::vector<Periodic>& functions, bool is_circular, Summaries& summaries) {
    std::map<ex, GiNaC::exset, GiNaC::ex_is_less> directions_with;
    for (const Periodic& function : functions)
        for (const auto& [monomial, c] : function.exponent[is_circular])
            directions_with[monomial].insert(
                direction_of(function.exponent[is_circular], summaries).first);
    for (Periodic& function : functions) {
        const Combination& exponent = function.exponent[is_circular];
        const bool stays_whole =
            std::all_of(exponent.begin(), exponent.end(),
                        [&](const auto& term) { return directions_with[term.first].size() == 1; });
        for (const auto& term : exponent) {
            const auto [direction, c] =
                direction_of(stays_whole ? exponent : Combination{term}, summaries);
            function.angles[{direction, is_circular}] = c;
        }
    }
}

/// What the functions have of one angle.
struct AngleUse {
    /// exp(t) = cosine + unit * sine, for the greatest t of which all the multiples are made.
    void choose_functions(const Angle& angle) {
        const ex t = angle.direction * numeric(step);
        cosine = angle.is_circular ? GiNaC::cos(t).hold() : GiNaC::cosh(t).hold();
        sine = angle.is_circular ? GiNaC::sin(t).hold() : GiNaC::sinh(t).hold();
        unit = angle.is_circular ? ex(GiNaC::I) : 1;
    }

    std::size_t functions = 0;
    bool has_cosine = false;
    Rational step;
    ex cosine, sine, unit;
};

using AngleUses = std::map<Angle, AngleUse>;

/// By the formulas of Euler and de Moivre. Nothing if it is unrelated, or has too many terms.
std::optional<ex> in_sines_and_cosines(const Periodic& function, const AngleUses& uses,
                                       GiNaC::exvector& given_up) {
    if (!function.angles.empty() &&
        std::all_of(function.angles.begin(), function.angles.end(),
                    [&](const auto& angle) { return uses.at(angle.first).functions == 1; }))
        return std::nullopt;
    ex forward = GiNaC::pow(-1, numeric(cln::floor2(function.turn, 2).remainder));
    ex backward = GiNaC::pow(-1, numeric(cln::floor2(-function.turn, 2).remainder));
    Rational terms = 1;

    for (const auto& [angle, c] : function.angles) {
        const AngleUse& use = uses.at(angle);
        const Rational k = cln::abs(c / use.step);
        if ((terms = terms * (k + 1)) > most_terms_of_identity) {
            given_up.push_back(function.function);
            return std::nullopt;
        }
        const ex odd = use.unit * use.sine * numeric(cln::signum(c));
        forward *= GiNaC::pow(use.cosine + odd, numeric(k));
        backward *= GiNaC::pow(use.cosine - odd, numeric(k));
    }

    const ex cosine = (forward + backward) / 2;
    const ex sine = (forward - backward) / (function.is_circular ? 2 * GiNaC::I : 2);
    return function.part == Part::whole    ? forward
           : function.part == Part::cosine ? cosine
           : function.part == Part::sine   ? sine
                                           : sine / cosine;
}

std::vector<Identity> periodic_identities(std::vector<Periodic> functions, Summaries& summaries,
                                          GiNaC::exvector& given_up) {
    find_angles(functions, false, summaries);
    find_angles(functions, true, summaries);
    AngleUses uses;
    for (const Periodic& function : functions)
        for (const auto& [angle, c] : function.angles) {
            AngleUse& use = uses[angle];
            ++use.functions;
            use.has_cosine = use.has_cosine || function.part == Part::cosine;
            use.step = Rational(cln::gcd(cln::numerator(use.step), cln::numerator(c))) /
                       cln::lcm(cln::denominator(use.step), cln::denominator(c));
        }
    for (auto& [angle, use] : uses)
        use.choose_functions(angle);
    std::vector<Identity> identities;
    std::map<Angle, const AngleUse*> needed;
    for (const Periodic& function : functions) {
        const std::optional<ex> value = in_sines_and_cosines(function, uses, given_up);
        if (!value)
            continue;
        for (const auto& [angle, c] : function.angles)
            needed.emplace(angle, &uses.at(angle));
        if (!value->is_equal(function.function))
            identities.push_back({function.function, 1, *value, !is_integer(2 * function.turn)});
    }
    // The square of one of the pair is eliminated, and it is the one that the input has less of.
    for (const auto& [angle, use] : needed) {
        const ex sign = use->unit * use->unit;
        identities.insert(identities.begin(),
                          use->has_cosine
                              ? Identity{use->sine, 2, sign * (GiNaC::pow(use->cosine, 2) - 1)}
                              : Identity{use->cosine, 2, 1 + sign * GiNaC::pow(use->sine, 2)});
    }
    return identities;
}

void add_logarithms(const GiNaC::exvector& logarithms, std::vector<Identity>& identities) {
    std::vector<Rational> arguments;
    for (const ex& logarithm : logarithms)
        arguments.push_back(cln::the<Rational>(exact_value(logarithm.op(0))));
    const std::vector<Integer> base = coprime_base_of(arguments);
    for (std::size_t i = 0; i < logarithms.size() && logarithms.size() > 1; ++i) {
        ex value = 0;
        for (const Integer& element : base)
            value += order_at(arguments[i], element) * GiNaC::log(ex(numeric(element)));
        if (!value.is_equal(logarithms[i]))
            identities.push_back({logarithms[i], 1, value});
    }
}

} // namespace

std::vector<Identity> identities_among(const Generators& generators, ValueTests tests,
                                       GiNaC::exvector& given_up) {
    Summaries summaries(tests);
    std::vector<Periodic> periodic;
    GiNaC::exvector logarithms;
    for (std::size_t x = generators.free_variables; x < generators.list.size(); ++x) {
        const ex function = generators.list[x].function();
        if (!GiNaC::is_a<GiNaC::function>(function) || generators.list[x].family.stands_in)
            continue;
        if (GiNaC::is_the_function<GiNaC::log_SERIAL>(function) &&
            is_positive_rational(function.op(0)))
            logarithms.push_back(function);
        else if (std::optional<Periodic> found = as_periodic(function, summaries, given_up))
            periodic.push_back(std::move(*found));
    }
    std::vector<Identity> identities =
        periodic_identities(std::move(periodic), summaries, given_up);
    add_logarithms(logarithms, identities);
    return identities;
}

} // namespace ginac_sqfree::expr
