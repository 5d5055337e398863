#include "expr/generators/exponentials.h"

#include "expr/exact_value.h"
#include "expr/generators/independence.h"
#include "expr/message.h"

#include <cln/complex.h>

#include <algorithm>
#include <map>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using GiNaC::numeric;

/// A longer exponent is not expanded.
constexpr double most_exponent_terms = 1000;

const char* const use_a_symbol = "; substitute a symbol for it";

/// A rational combination of monomials.
using Combination = std::map<ex, Rational, GiNaC::ex_is_less>;

struct Exponential {
    std::size_t atom;
    ex written;
    std::optional<ex> base;
    Combination exponent;
    /// The same as the input has it, unless a part has been moved out.
    std::optional<ex> unexpanded;
};

Combination combination_of(const ex& exponent, const Rational& factor, Summaries& summaries) {
    if (summaries.of(exponent).expanded_terms > most_exponent_terms)
        return {{exponent, factor}};
    Combination result;
    const ex expanded = exponent.expand();
    const bool is_sum = kind_of(expanded) == Kind::sum;
    for (std::size_t i = 0; i < (is_sum ? expanded.nops() : 1); ++i) {
        const ex term = is_sum ? expanded.op(i) : expanded;
        const Kind kind = kind_of(term);
        const ex number = kind == Kind::number    ? term
                          : kind == Kind::product ? overall_number(term)
                                                  : 1;
        const cln::cl_N value = exact_value(number);
        for (const bool imaginary : {false, true}) {
            const cln::cl_R part = imaginary ? cln::imagpart(value) : cln::realpart(value);
            if (!cln::zerop(part))
                result[term / number * (imaginary ? ex(GiNaC::I) : 1)] =
                    cln::the<Rational>(part) * factor;
        }
    }
    return result;
}

std::optional<Rational> take(Exponential& power, const ex& monomial) {
    const auto found = power.exponent.extract(monomial);
    if (found)
        power.unexpanded.reset();
    return found ? std::optional(found.mapped()) : std::nullopt;
}

/// Moves the parts that are not transcendental out of the exponent: exp(I*Pi*c) and base^c.
Exponential read(std::size_t number, const Atom& atom, Summaries& summaries, Resolved& resolved) {
    const ex& whole = atom.base;
    const auto is_real = [&](const ex& e) {
        return summaries.of(whole).suits_ginac_walks() && e.info(GiNaC::info_flags::real);
    };
    // For a real c, exp(c)^u is exp(c*u).
    const bool natural = is_exp(whole) || (is_exp(base_of(whole)) && is_real(base_of(whole).op(0)));
    const ex exponent = is_exp(whole) ? whole.op(0)
                        : natural     ? base_of(whole).op(0) * exponent_of(whole)
                                      : exponent_of(whole);
    // A root of exp(y) is exp(y/2) only up to a sign that depends on y.
    if (!is_integer(atom.exponent) && !(natural && is_real(exponent)))
        refuse(atom.written(), "is a root of a power, whose branch depends on the exponent; "
                               "write the root in the exponent");
    if (has_logarithm(exponent))
        refuse(atom.base, std::string("has a logarithm or an inverse function in its exponent, "
                                      "so it may be algebraic") +
                              use_a_symbol);
    Exponential result{number, atom.base, std::nullopt,
                       combination_of(exponent, atom.exponent, summaries),
                       exponent * numeric(atom.exponent)};
    if (natural) {
        if (const std::optional<Rational> turn = take(result, GiNaC::I * GiNaC::Pi))
            resolved.radical = {1, 0, *turn};
        return result;
    }
    const ex& base = result.base.emplace(base_of(atom.base));
    if (!is_indeterminate(base) && !is_proper_base(base, summaries))
        refuse(whole, "is a power of 0 or 1 in disguise; simplify its base");
    if (is_exponential(base) && !summaries.of(whole).has_symbol)
        refuse(whole, std::string("is a power of a power, so it may be algebraic") + use_a_symbol);
    if (const std::optional<Rational> plain = take(result, 1)) {
        if (kind_of(base) == Kind::number)
            resolved.radical = radical_of({base, *plain});
        else if (is_indeterminate(base))
            resolved.members.push_back({{base, 1}, *plain});
        else
            refuse(atom.base, "has a number in its exponent; expand it first");
    }
    return result;
}

[[noreturn]] void refuse_pair(const Exponential& a, const Exponential& b) {
    refuse(a.written, "may be related to " + describe(b.written) +
                          " in a way that is not modelled; write both with one base and expanded "
                          "exponents, or substitute symbols for them");
}

/// The multiple of an exponent with coprime integer coefficients whose first monomial by name is
/// positive, and the factor that gives the exponent back.
std::pair<ex, Rational> direction_of(const Combination& exponent, Summaries& summaries) {
    Integer above = 0;
    Integer below = 1;
    const Combination::value_type* first = &*exponent.begin();
    for (const auto& term : exponent) {
        above = cln::gcd(above, cln::numerator(term.second));
        below = cln::lcm(below, cln::denominator(term.second));
        if (summaries.of(term.first).name < summaries.of(first->first).name)
            first = &term;
    }
    const Rational factor =
        Rational(cln::minusp(first->second) != summaries.of(first->first).negated ? -above
                                                                                  : above) /
        below;
    ex direction = 0;
    for (const auto& [monomial, coefficient] : exponent)
        direction += monomial * numeric(coefficient / factor);
    return {direction, factor};
}

/// exp(y+z) stays whole unless another exponent overlaps it, as those of exp(y) and exp(y-z) do.
void resolve_one_base(const std::vector<Exponential>& powers, Summaries& summaries,
                      std::vector<Resolved>& resolved) {
    std::vector<std::pair<ex, Rational>> directions;
    std::map<ex, GiNaC::exset, GiNaC::ex_is_less> directions_with;
    GiNaC::exmap
        spellings; // Results spell a direction as the input does; of several, the first by name.
    for (const Exponential& power : powers) {
        const auto& [direction, factor] =
            directions.emplace_back(direction_of(power.exponent, summaries));
        const ex spelling = power.unexpanded ? *power.unexpanded / numeric(factor) : direction;
        ex& chosen = spellings.emplace(direction, spelling).first->second;
        if (summaries.of(spelling).name < summaries.of(chosen).name)
            chosen = spelling;
        for (const auto& [monomial, coefficient] : power.exponent)
            directions_with[monomial].insert(directions.back().first);
    }
    const bool all_plain = std::all_of(directions_with.begin(), directions_with.end(),
                                       [](const auto& entry) { return is_plain(entry.first); });
    for (std::size_t i = 0; i < powers.size(); ++i) {
        const Exponential& power = powers[i];
        if (!all_plain && std::any_of(power.exponent.begin(), power.exponent.end(),
                                      [](const auto& term) { return !is_plain(term.first); })) {
            for (std::size_t j = 0; j < powers.size(); ++j)
                if (!directions[i].first.is_equal(directions[j].first))
                    refuse_pair(power, powers[j]);
            if (!is_irrational_exponent(directions[i].first, summaries))
                refuse(power.written,
                       std::string("may be a root of unity or otherwise algebraic, since its "
                                   "exponent may simplify") +
                           use_a_symbol);
        }
        auto& members = resolved[power.atom].members;
        if (std::all_of(power.exponent.begin(), power.exponent.end(),
                        [&](const auto& term) { return directions_with[term.first].size() == 1; }))
            members.push_back({{power.base, spellings[directions[i].first]}, directions[i].second});
        else
            for (const auto& term : power.exponent) {
                const auto [direction, factor] = direction_of({term}, summaries);
                members.push_back({{power.base, direction}, factor});
            }
    }
}

} // namespace

ex Family::member(const Rational& c) const {
    const ex exponent = direction * numeric(c);
    return base ? GiNaC::pow(*base, exponent) : ex(GiNaC::exp(exponent));
}

bool Family::operator<(const Family& other) const {
    if (base.has_value() != other.base.has_value())
        return other.base.has_value();
    const int by_base = base ? base->compare(*other.base) : 0;
    return (by_base != 0 ? by_base : direction.compare(other.direction)) < 0;
}

RadicalNumber radical_of(const Atom& root) {
    const cln::cl_N radicand = exact_value(root.base);
    const cln::cl_R real = cln::realpart(radicand);
    const cln::cl_R imaginary = cln::imagpart(radicand);
    if (!cln::zerop(real) && !cln::zerop(imaginary))
        refuse(root.written(),
               std::string("is a root of a complex number, whose relations are not modelled") +
                   use_a_symbol);
    const auto size = cln::the<Rational>(real + imaginary);
    const Rational turn =
        cln::zerop(real) ? cln::signum(size) / 2 : Rational(cln::minusp(size) ? 1 : 0);
    return {cln::abs(size), root.exponent, turn * root.exponent};
}

bool is_exponential(const ex& base) {
    return kind_of(base) == Kind::power || is_exp(base);
}

void resolve_exponentials(const std::vector<Atom>& atoms, Summaries& summaries,
                          std::vector<Resolved>& resolved) {
    std::map<Family, std::vector<Exponential>> by_base;
    for (std::size_t i = 0; i < atoms.size(); ++i) {
        if (!is_exponential(atoms[i].base))
            continue;
        Exponential power = read(i, atoms[i], summaries, resolved[i]);
        if (!power.exponent.empty())
            by_base[{power.base, 1}].push_back(std::move(power));
    }
    for (auto a = by_base.begin(); a != by_base.end(); ++a) {
        for (auto b = by_base.begin(); b != a; ++b)
            if (!are_unrelated_bases(a->first.base, b->first.base))
                refuse_pair(a->second[0], b->second[0]);
        resolve_one_base(a->second, summaries, resolved);
    }
}

} // namespace ginac_sqfree::expr
