// exp(u) and exp(v) are independent when u and v are linearly independent over Q, and likewise for
// another base. Exponents are expanded, and distinct monomials are taken as linearly independent.
#include "expr/exponentials.h"

#include "expr/message.h"

#include <cln/complex.h>

#include <algorithm>
#include <map>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using GiNaC::numeric;
using poly::Rational;

/// A longer exponent is not expanded.
constexpr double most_exponent_terms = 1000;

const char* const substitute = "; substitute a symbol for it";

/// A rational combination of monomials.
using Combination = std::map<ex, Rational, GiNaC::ex_is_less>;

/// Functions whose exponential may be algebraic in their argument.
bool is_logarithm(const ex& e) {
    static const std::string names[] = {"log",   "asin",  "acos",  "atan",
                                        "atan2", "asinh", "acosh", "atanh"};
    return GiNaC::is_a<GiNaC::function>(e) &&
           std::count(std::begin(names), std::end(names),
                      GiNaC::ex_to<GiNaC::function>(e).get_name()) > 0;
}

bool is_indeterminate(const ex& e) {
    const Kind kind = kind_of(e);
    return kind == Kind::symbol || (kind == Kind::other && !is_exp(e));
}

/// Whether a monomial is a product of integer powers of indeterminates. Others, such as 1/(y+1) or
/// sqrt(8)*y, can be related to further monomials in ways that expanding does not show.
bool is_plain(const ex& monomial) {
    switch (kind_of(monomial)) {
    case Kind::number:
        return true;
    case Kind::product:
        return std::all_of(monomial.begin(), monomial.end(), is_plain);
    case Kind::power:
        return is_indeterminate(base_of(monomial)) &&
               exponent_of(monomial).info(GiNaC::info_flags::integer);
    default:
        return is_indeterminate(monomial);
    }
}

struct Exponential {
    std::size_t atom;
    ex written;
    std::optional<ex> base;
    Combination exponent;
};

Combination combination_of(const ex& exponent, const Rational& factor, Survey& survey) {
    if (survey.of(exponent).expanded_terms > most_exponent_terms)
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
        for (const bool imaginary : {false, true}) {
            const cln::cl_R part =
                imaginary ? cln::imagpart(value_of(number)) : cln::realpart(value_of(number));
            if (!cln::zerop(part))
                result[term / number * (imaginary ? ex(GiNaC::I) : 1)] =
                    cln::the<Rational>(part) * factor;
        }
    }
    return result;
}

std::optional<Rational> take(Combination& combination, const ex& monomial) {
    const auto found = combination.extract(monomial);
    return found ? std::optional(found.mapped()) : std::nullopt;
}

/// Moves the parts that are not transcendental out of the exponent: exp(I*Pi*c) and base^c.
Exponential read(std::size_t number, const Atom& atom, Survey& survey, Resolved& resolved) {
    const bool natural = is_exp(atom.base);
    const ex exponent = natural ? atom.base.op(0) : exponent_of(atom.base);
    // A root of exp(y) is exp(y/2) only up to a sign that depends on y.
    if (!poly::is_integer(atom.exponent) && !(natural && exponent.info(GiNaC::info_flags::real)))
        refuse(atom.written(), "is a root of a power, whose branch depends on the exponent; "
                               "write the root in the exponent");
    if (contains(exponent, is_logarithm))
        refuse(atom.base, std::string("has a logarithm or an inverse function in its exponent, "
                                      "so it may be algebraic") +
                              substitute);
    Exponential result{number, atom.base, std::nullopt,
                       combination_of(exponent, atom.exponent, survey)};
    if (natural) {
        if (const std::optional<Rational> turn = take(result.exponent, GiNaC::I * GiNaC::Pi))
            resolved.radical = {1, 0, *turn};
        return result;
    }
    const ex& base = result.base.emplace(base_of(atom.base));
    if (base.is_zero() || GiNaC::is_a<GiNaC::lst>(base))
        refuse(atom.base, std::string("is not a power of a non-zero expression") + substitute);
    if (const std::optional<Rational> plain = take(result.exponent, 1)) {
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

/// Whether the logarithms of two different bases are linearly independent for certain.
bool are_unrelated(const std::optional<ex>& a, const std::optional<ex>& b) {
    const auto is_positive_rational = [](const std::optional<ex>& base) {
        return base && base->info(GiNaC::info_flags::rational) &&
               base->info(GiNaC::info_flags::positive);
    };
    for (const std::optional<ex>* base : {&a, &b})
        if (*base && !is_indeterminate(**base) && !is_positive_rational(*base))
            return false;
    const auto primes_of = [](const ex& base) {
        return GiNaC::ex_to<numeric>(base).numer() * GiNaC::ex_to<numeric>(base).denom();
    };
    return !is_positive_rational(a) || !is_positive_rational(b) ||
           gcd(primes_of(*a), primes_of(*b)) == 1;
}

/// The multiple of an exponent with coprime integer coefficients whose first monomial by name is
/// positive, and the factor that gives the exponent back.
std::pair<ex, Rational> direction_of(const Combination& exponent, Survey& survey) {
    poly::Integer above = 0;
    poly::Integer below = 1;
    const Combination::value_type* first = &*exponent.begin();
    for (const auto& term : exponent) {
        above = cln::gcd(above, cln::numerator(term.second));
        below = cln::lcm(below, cln::denominator(term.second));
        if (survey.of(term.first).name < survey.of(first->first).name)
            first = &term;
    }
    const Rational factor = Rational(cln::minusp(first->second) ? -above : above) / below;
    ex direction = 0;
    for (const auto& [monomial, coefficient] : exponent)
        direction += monomial * numeric(coefficient / factor);
    return {direction, factor};
}

/// exp(y+z) stays whole unless another exponent overlaps it, as those of exp(y) and exp(y-z) do.
void resolve_one_base(const std::vector<Exponential>& powers, Survey& survey,
                      std::vector<Resolved>& resolved) {
    std::vector<std::pair<ex, Rational>> directions;
    std::map<ex, GiNaC::exset, GiNaC::ex_is_less> directions_with;
    for (const Exponential& power : powers) {
        directions.push_back(direction_of(power.exponent, survey));
        for (const auto& [monomial, coefficient] : power.exponent) {
            directions_with[monomial].insert(directions.back().first);
            if (!is_plain(monomial) && monomial.has(GiNaC::Pi) && !survey.of(monomial).has_symbol &&
                monomial.has(GiNaC::I))
                refuse(power.written, std::string("may be a root of unity") + substitute);
        }
    }
    const bool all_plain = std::all_of(directions_with.begin(), directions_with.end(),
                                       [](const auto& entry) { return is_plain(entry.first); });
    for (std::size_t i = 0; i < powers.size(); ++i) {
        const Exponential& power = powers[i];
        const auto is_awkward = [](const auto& term) { return !is_plain(term.first); };
        for (std::size_t j = 0; !all_plain && j < powers.size(); ++j)
            if (!directions[i].first.is_equal(directions[j].first) &&
                std::any_of(power.exponent.begin(), power.exponent.end(), is_awkward))
                refuse_pair(power, powers[j]);
        auto& members = resolved[power.atom].members;
        if (std::all_of(power.exponent.begin(), power.exponent.end(),
                        [&](const auto& term) { return directions_with[term.first].size() == 1; }))
            members.push_back({{power.base, directions[i].first}, directions[i].second});
        else
            for (const auto& [monomial, coefficient] : power.exponent)
                members.push_back({{power.base, monomial}, coefficient});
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

poly::RadicalNumber radical_of(const Atom& root) {
    const cln::cl_R real = cln::realpart(value_of(root.base));
    const cln::cl_R imaginary = cln::imagpart(value_of(root.base));
    if (!cln::zerop(real) && !cln::zerop(imaginary))
        refuse(root.written(),
               std::string("is a root of a complex number, whose relations are not modelled") +
                   substitute);
    const auto size = cln::the<Rational>(real + imaginary);
    const Rational turn =
        cln::zerop(real) ? cln::signum(size) / 2 : Rational(cln::minusp(size) ? 1 : 0);
    return {cln::abs(size), root.exponent, turn * root.exponent};
}

bool is_exponential(const ex& base) {
    return kind_of(base) == Kind::power || is_exp(base);
}

void resolve_exponentials(const std::vector<Atom>& atoms, Survey& survey,
                          std::vector<Resolved>& resolved) {
    std::map<Family, std::vector<Exponential>> by_base;
    for (std::size_t i = 0; i < atoms.size(); ++i) {
        if (!is_exponential(atoms[i].base))
            continue;
        Exponential power = read(i, atoms[i], survey, resolved[i]);
        if (!power.exponent.empty())
            by_base[{power.base, 1}].push_back(std::move(power));
    }
    for (auto a = by_base.begin(); a != by_base.end(); ++a) {
        for (auto b = by_base.begin(); b != a; ++b)
            if (!are_unrelated(a->first.base, b->first.base))
                refuse_pair(a->second[0], b->second[0]);
        resolve_one_base(a->second, survey, resolved);
    }
}

} // namespace ginac_sqfree::expr
