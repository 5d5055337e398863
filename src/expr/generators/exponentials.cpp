// exp(u) and exp(v) are independent when u and v are linearly independent over Q, and likewise for
// another base. Distinct plain monomials are linearly independent; for others it takes more.
#include "expr/generators/exponentials.h"

#include "expr/branches.h"
#include "expr/exact_value.h"
#include "expr/generators/combination.h"
#include "expr/message.h"
#include "expr/sample_point.h"
#include "integer/coprime_base.h"
#include "support/limits.h"

#include <cln/complex.h>

#include <algorithm>
#include <map>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using GiNaC::numeric;

const char* const use_a_symbol = "; substitute a symbol for it";

/// Whether it is one root of a positive number or of an indeterminate, times a plain monomial.
bool has_one_simple_root(const ex& monomial) {
    GiNaC::exvector factors = operands(monomial, Kind::product);
    factors.erase(std::remove_if(factors.begin(), factors.end(), is_plain), factors.end());
    return factors.size() == 1 && kind_of(factors[0]) == Kind::power &&
           exponent_of(factors[0]).info(GiNaC::info_flags::rational) &&
           (is_positive_rational(base_of(factors[0])) || is_indeterminate(base_of(factors[0])));
}

/// Whether the expression has a function whose exponential may be algebraic in its argument.
bool has_logarithm(const ex& e) {
    return contains(e, [](const ex& part) {
        return is_function_among(
            part, {"log", "asin", "acos", "atan", "atan2", "asinh", "acosh", "atanh"});
    });
}

/// For an exponent that is not made of plain monomials: whether it is seen to vary, or to be a
/// simple root, and so is no rational number in disguise, nor one times I*Pi.
bool is_irrational_exponent(const ex& exponent, Summaries& summaries) try {
    const Summary& summary = summaries.of(exponent);
    if (has_one_simple_root(summary.is_short_when_expanded() ? expand_keeping_branches(exponent)
                                                             : exponent))
        return true;
    const GiNaC::exvector symbols = symbols_in({exponent});
    const auto at = [&](unsigned point) { return PointEvaluator(symbols, point, 128)(exponent); };
    return summary.has_symbol && !(at(0) - at(1)).may_be_zero();
} catch (const LimitError&) {
    return false;
}

/// Whether a base is certainly neither 0 nor 1.
bool is_proper_base(const ex& base, const Summaries& summaries) {
    return !summaries.tests.is_zero(GiNaC::mul(base, base - 1).hold());
}

/// Whether the logarithms of two different bases are certainly linearly independent.
/// No base stands for that of exp.
bool are_unrelated_bases(const std::optional<ex>& a, const std::optional<ex>& b) {
    for (const std::optional<ex>* base : {&a, &b})
        if (*base && !is_indeterminate(**base) && !is_positive_rational(**base))
            return false;
    const auto primes_of = [](const ex& base) {
        return GiNaC::ex_to<GiNaC::numeric>(base).numer() *
               GiNaC::ex_to<GiNaC::numeric>(base).denom();
    };
    return !a || !b || !is_positive_rational(*a) || !is_positive_rational(*b) ||
           GiNaC::gcd(primes_of(*a), primes_of(*b)) == 1;
}

struct Exponential {
    std::size_t atom;
    ex written;
    std::optional<ex> base;
    Combination exponent;
    /// The same as the input has it, unless a part has been moved out.
    std::optional<ex> unexpanded;
};

std::optional<Rational> take(Exponential& power, const ex& monomial) {
    const auto found = power.exponent.extract(monomial);
    if (found)
        power.unexpanded.reset();
    return found ? std::optional(found.mapped()) : std::nullopt;
}

/// Moves the parts that are not transcendental out of the exponent: exp(I*Pi*c) and base^c.
Exponential read_exponential(std::size_t number, const Atom& atom, Summaries& summaries,
                             Resolved& resolved) {
    const ex& whole = atom.base;
    const auto is_real = [&](const ex& e) {
        return summaries.of(whole).suits_ginac_walks() && is_surely_real(e);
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
        if (kind_of(base) == Kind::number && !Atom{base, *plain}.is_compound_root())
            resolved.radical = radical_of({base, *plain});
        else if (is_indeterminate(base))
            resolved.members.push_back({{base, 1}, *plain});
        else
            refuse(atom.base, "has a rational number in its exponent; expand it first, or write "
                              "that power apart");
    }
    return result;
}

[[noreturn]] void refuse_pair(const Exponential& a, const Exponential& b) {
    refuse(a.written,
           "may be related to " + describe(b.written) +
               " in a way that is not modelled; substitute symbols for them or, if their "
               "bases are related, write both with one base and expanded exponents");
}

/// exp(y+z) stays whole unless another exponent overlaps it, as those of exp(y) and exp(y-z) do.
void resolve_one_base(const std::vector<Exponential>& powers, Summaries& summaries,
                      std::vector<Resolved>& resolved) {
    std::vector<std::pair<ex, Rational>> directions;
    std::map<ex, GiNaC::exset, GiNaC::ex_is_less> directions_with;
    // Results spell a direction as the input does; of several, the first by name.
    GiNaC::exmap spellings;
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

/// Rewrites the powers of fractions that share a factor, such as 4^y and 6^y, on a coprime base.
void split_related_bases(std::map<Family, std::vector<Exponential>>& by_base) {
    std::vector<Rational> related;
    for (const auto& [a, powers] : by_base) {
        const auto shares_a_factor = [&own = a.base](const auto& other) {
            const std::optional<ex>& b = other.first.base;
            return b && is_positive_rational(*b) && !b->is_equal(*own) &&
                   !are_unrelated_bases(own, b);
        };
        if (a.base && is_positive_rational(*a.base) &&
            std::any_of(by_base.begin(), by_base.end(), shares_a_factor))
            related.push_back(cln::the<Rational>(exact_value(*a.base)));
    }
    const std::vector<Integer> elements = coprime_base_of(related);
    for (const Rational& base : related) {
        const std::vector<Exponential> powers = by_base.extract({numeric(base), 1}).mapped();
        for (const Integer& element : elements)
            for (Exponential power : powers) {
                const long order = order_at(base, element);
                power.base = numeric(element);
                for (auto& [monomial, c] : power.exponent)
                    c = c * order;
                if (power.unexpanded)
                    *power.unexpanded *= order;
                if (order != 0)
                    by_base[{power.base, 1}].push_back(std::move(power));
            }
    }
}

} // namespace

ex Family::member(const Rational& c) const {
    const ex exponent = direction * numeric(c);
    return base ? principal_power(*base, exponent) : ex(GiNaC::exp(exponent));
}

bool Family::operator<(const Family& other) const {
    if (stands_in != other.stands_in)
        return other.stands_in;
    if (base.has_value() != other.base.has_value())
        return other.base.has_value();
    const int by_base = base ? base->compare(*other.base) : 0;
    return (by_base != 0 ? by_base : direction.compare(other.direction)) < 0;
}

RadicalNumber radical_of(const Atom& root) {
    const cln::cl_N radicand = exact_value(root.base);
    const cln::cl_R real = cln::realpart(radicand);
    const cln::cl_R imaginary = cln::imagpart(radicand);
    const auto size = cln::the<Rational>(real + imaginary);
    const Rational turn =
        cln::zerop(real) ? cln::signum(size) / 2 : Rational(cln::minusp(size) ? 1 : 0);
    return {cln::abs(size), root.exponent, turn * root.exponent};
}

bool is_exponential(const ex& base) {
    return kind_of(base) == Kind::power || is_exp(base);
}

bool is_plain_exponential(const Atom& atom, Summaries& summaries) {
    const ex& whole = atom.base;
    const ex exponent = whole.op(whole.nops() - 1);
    if (!is_integer(atom.exponent) || has_logarithm(exponent) ||
        !(is_exp(whole) || is_indeterminate(base_of(whole)) ||
          is_positive_rational(base_of(whole))))
        return false;
    const Combination terms = combination_of(exponent, 1, summaries);
    return std::all_of(terms.begin(), terms.end(),
                       [](const auto& term) { return is_plain(term.first); });
}

void resolve_exponentials(const std::vector<Atom>& atoms, Summaries& summaries,
                          std::vector<Resolved>& resolved) {
    std::map<Family, std::vector<Exponential>> by_base;
    for (std::size_t i = 0; i < atoms.size(); ++i) {
        if (!is_exponential(atoms[i].base) || atoms[i].is_compound_root() || atoms[i].stands_in)
            continue;
        Exponential power = read_exponential(i, atoms[i], summaries, resolved[i]);
        if (!power.exponent.empty())
            by_base[{power.base, 1}].push_back(std::move(power));
    }
    split_related_bases(by_base);
    for (auto a = by_base.begin(); a != by_base.end(); ++a) {
        for (auto b = by_base.begin(); b != a; ++b)
            if (!are_unrelated_bases(a->first.base, b->first.base))
                refuse_pair(a->second[0], b->second[0]);
        resolve_one_base(a->second, summaries, resolved);
    }
}

} // namespace ginac_sqfree::expr
