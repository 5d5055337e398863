#include "expr/generators/generators.h"

#include "expr/message.h"
#include "poly/monomials.h"
#include "support/limits.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <tuple>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using poly::Variable;

constexpr std::size_t unlisted = ~std::size_t{0};

/// What decides a generator's place.
struct Rank {
    std::size_t listed_at = unlisted;
    bool is_parameter = false;
    std::string name;
    std::uint64_t age = 0;    ///< For plain symbols, which are ranked without a summary.
    bool is_function = false; ///< For a main variable that is not listed.

    bool operator<(const Rank& other) const {
        return std::tie(listed_at, is_parameter, is_function, name, age) <
               std::tie(other.listed_at, other.is_parameter, other.is_function, other.name,
                        other.age);
    }
};

/// Puts the generators in order, and returns the variable of each.
std::vector<Variable> arrange(Generators& generators, const std::vector<Rank>& ranks) {
    limits::variables.check(approx(ranks.size()));
    generators.ring.variables = ranks.size();
    generators.main_variables = static_cast<std::size_t>(
        std::count_if(ranks.begin(), ranks.end(), [](const Rank& r) { return !r.is_parameter; }));
    const auto functions = static_cast<std::size_t>(
        std::count_if(ranks.begin(), ranks.end(), [](const Rank& r) { return r.is_function; }));
    generators.free_variables =
        generators.main_variables - (functions < generators.main_variables ? functions : 0);
    std::vector<Variable> variables(ranks.size());
    if (ranks.size() <= 1)
        return variables;
    std::vector<std::size_t> order(ranks.size());
    std::iota(order.begin(), order.end(), 0);
    std::sort(order.begin(), order.end(), [&](auto a, auto b) { return ranks[a] < ranks[b]; });
    const std::vector<Generator> unordered = generators.list;
    for (Variable x = 0; x < order.size(); ++x) {
        generators.list[x] = unordered[order[x]];
        variables[order[x]] = x;
    }
    return variables;
}

/// For atoms that are symbols or their reciprocals.
Generators from_symbols(const std::vector<Atom>& atoms, const std::vector<Variable>& listed) {
    Generators generators;
    if (std::any_of(atoms.begin(), atoms.end(),
                    [](const Atom& atom) { return !is_one(atom.exponent); }))
        for (const Atom& atom : atoms)
            generators.is_reciprocal.push_back(!is_one(atom.exponent));
    std::vector<Rank> ranks;
    std::map<ex, Variable, GiNaC::ex_is_less> known;
    std::vector<Variable>& numbers = generators.renaming;
    for (const Atom& atom : atoms) {
        const auto next = static_cast<Variable>(ranks.size());
        numbers.push_back(
            generators.is_reciprocal.empty() ? next : known.emplace(atom.base, next).first->second);
        if (numbers.back() != next)
            continue;
        generators.list.push_back({{atom.base, 1}, 1, atom.base});
        ranks.push_back({unlisted, !listed.empty(),
                         GiNaC::ex_to<GiNaC::symbol>(atom.base).get_name(),
                         age_rank_of(atom.base)});
    }
    for (std::size_t i = listed.size(); i-- > 0;) {
        ranks[numbers[listed[i]]].listed_at = i;
        ranks[numbers[listed[i]]].is_parameter = false;
    }
    const std::vector<Variable> variables = arrange(generators, ranks);
    for (Variable& number : numbers)
        number = variables[number];
    return generators;
}

/// GiNaC's rules may walk the arguments, so those that they would not finish give way to a symbol.
ex probe_of(const ex& function, Summaries& summaries) {
    static const GiNaC::symbol u("u");
    return summaries.of(function).suits_ginac_walks()
               ? function
               : GiNaC::function(GiNaC::ex_to<GiNaC::function>(function).get_serial(),
                                 GiNaC::exvector(function.nops(), u));
}

/// GiNaC rewrites the powers of a few functions: abs(y)^2 is y*conjugate(y).
std::optional<ex> rewritten_power(const ex& e, Summaries& summaries) {
    if (!GiNaC::is_a<GiNaC::function>(e) || is_exp(e))
        return std::nullopt;
    const ex probe = probe_of(e, summaries);
    for (const int exponent : {2, 3})
        if (const ex raised = GiNaC::pow(probe, exponent);
            kind_of(raised) != Kind::power || !base_of(raised).is_equal(probe))
            return raised;
    return std::nullopt;
}

class Resolver {
public:
    Resolver(const std::vector<Atom>& atoms, const std::vector<Variable>& listed, ValueTests tests)
        : atoms_(atoms), summaries_(tests), resolved_(atoms.size()) {
        for (std::size_t i = 0; i < atoms.size(); ++i) {
            const Atom& atom = atoms[i];
            if (!atom.is_algebraic_root())
                summaries_.of(atom.base);
            if (atom.is_compound_root() || atom.stands_in)
                for (const ex& symbol : symbols_in({atom.base}))
                    under_roots_.insert(symbol);
            if (atom.is_compound_root() || atom.is_algebraic_root())
                continue;
            if (atom.stands_in)
                resolved_[i].members.push_back({{atom.base, 1, true}, atom.exponent});
            else if (kind_of(atom.base) == Kind::number)
                resolved_[i].radical = radical_of(atom);
            else if (!is_exponential(atom.base))
                resolved_[i].members.push_back({{atom.base, 1}, atom.exponent});
        }
        resolve_exponentials(atoms, summaries_, resolved_);
        for (const Resolved& atom : resolved_)
            for (const auto& [family, c] : atom.members)
                uses_[family].exponents.push_back(c);
        for (std::size_t i = 0; i < listed.size(); ++i)
            mark_listed(listed[i], i);
        for (const auto& [family, use] : uses_)
            add_generator(family, !listed.empty());
    }

    Generators finish() {
        const std::vector<Variable> variables = arrange(generators_, ranks_);
        std::vector<RadicalNumber> radicals;
        for (const Resolved& atom : resolved_)
            if (atom.radical)
                radicals.push_back(*atom.radical);
        RadicalField numbers = field_of(radicals);
        generators_.ring.field = std::move(numbers.field);

        auto element = numbers.elements.begin();
        for (std::size_t i = 0; i < atoms_.size(); ++i) {
            Meaning& meaning = generators_.meanings.emplace_back();
            if (resolved_[i].radical)
                meaning.constant = std::move(*element++);
            for (const auto& [family, c] : resolved_[i].members) {
                const Variable x = variables[uses_[family].generator];
                const Rational exponent = c / generators_.list[x].step;
                if (!is_integer(exponent))
                    refuse(atoms_[i].written(), "is not a whole power of the variable " +
                                                    describe(generators_.list[x].written) +
                                                    "; name the root as the variable instead");
                meaning.powers.emplace_back(x, cln::numerator(exponent));
            }
        }
        return std::move(generators_);
    }

private:
    struct Use {
        std::vector<Rational> exponents;
        std::size_t listed_at = unlisted;
        Rational listed_exponent;
        std::size_t generator = 0;
    };

    bool has_free_symbol(const ex& e) {
        return summaries_.of(e).has_symbol &&
               (under_roots_.empty() || contains(e, [&](const ex& part) {
                    return kind_of(part) == Kind::symbol && under_roots_.count(part) == 0;
                }));
    }

    void mark_listed(Variable atom, std::size_t position) {
        const Resolved& variable = resolved_[atom];
        if (variable.members.size() != 1 || variable.radical)
            refuse(atoms_[atom].written(),
                   "cannot be a variable, since it is a number or a product of other generators; "
                   "substitute a symbol for it");
        const auto& [family, c] = variable.members[0];
        Use& use = uses_[family];
        if (use.listed_at == unlisted) {
            use.listed_at = position;
            use.listed_exponent = c;
            listed_.push_back({family, c, atoms_[atom].written()});
        }
    }

    /// The largest step 1/q of which all exponents are multiples. exp(-y) alone stays as it is.
    static Rational step_of(const Family& family, const Use& use) {
        Integer q = 1;
        for (const Rational& c : use.exponents)
            q = cln::lcm(q, cln::denominator(c));
        const bool all_negative = std::all_of(use.exponents.begin(), use.exponents.end(),
                                              [](const Rational& c) { return cln::minusp(c); });
        const bool is_exponential = !family.base || !family.direction.is_equal(1);
        return Rational(is_exponential && all_negative ? -1 : 1) / q;
    }

    void add_generator(const Family& family, bool any_listed) {
        Use& use = uses_[family];
        use.generator = ranks_.size();
        const bool is_listed = use.listed_at != unlisted;
        const Rational step = is_listed ? use.listed_exponent : step_of(family, use);
        const ex written = family.member(step);
        const ex first = family.member(1);
        if (!is_listed && !family.stands_in)
            check_free_of_listed(first);
        const std::optional<ex> raised = rewritten_power(first, summaries_);
        if (raised && !family.stands_in)
            check_free_of_power(first, *raised);
        const Summary& summary = summaries_.of(first);
        const bool is_parameter = any_listed ? !is_listed : !has_free_symbol(first);
        ranks_.push_back({use.listed_at, is_parameter, summary.name, 0,
                          !any_listed && !is_parameter && kind_of(first) != Kind::symbol});
        generators_.list.push_back({family, step, written, raised && !summary.suits_ginac_walks()});
    }

    static bool belongs_to(const ex& e, const Family& family) {
        if (family.base && family.direction.is_equal(1))
            return e.is_equal(*family.base);
        if (family.base ? kind_of(e) != Kind::power || !base_of(e).is_equal(*family.base)
                        : !is_exp(e))
            return false;
        // Any exponent that shares a symbol or constant with the direction may overlap it.
        return e.op(e.nops() - 1).is_equal(family.direction) ||
               contains(family.direction, [&](const ex& leaf) {
                   return leaf.nops() == 0 && kind_of(leaf) != Kind::number &&
                          contains(e.op(e.nops() - 1), leaf);
               });
    }

    void check_free_of_listed(const ex& parameter) const {
        for (const Generator& variable : listed_)
            for (const ex& operand : parameter)
                if (contains(operand, [&](const ex& e) { return belongs_to(e, variable.family); }))
                    refuse(parameter,
                           "has the variable " + describe(variable.written) +
                               " inside a function or an exponent; substitute a symbol for it, or "
                               "list it too where several variables are allowed");
    }

    /// A function whose power GiNaC rewrites is independent only if that has symbols which no
    /// generator shares.
    void check_free_of_power(const ex& generator, const ex& raised) {
        const Summary& summary = summaries_.of(generator);
        const ex& symbols = summary.suits_ginac_walks() ? raised : generator;
        const auto shares_a_symbol = [&](const auto& use) {
            const ex other = use.first.member(1);
            return other.is_equal(generator)
                       ? contains(raised, probe_of(generator, summaries_))
                       : contains(other, [&](const ex& e) {
                             return kind_of(e) == Kind::symbol && contains(symbols, e);
                         });
        };
        if (!summary.has_symbol || std::any_of(uses_.begin(), uses_.end(), shares_a_symbol))
            refuse(generator,
                   "has powers that GiNaC rewrites in other terms; substitute a symbol for it");
    }

    const std::vector<Atom>& atoms_;
    Summaries summaries_;
    std::vector<Resolved> resolved_;
    std::map<Family, Use> uses_;
    GiNaC::exset under_roots_;
    std::vector<Generator> listed_;
    std::vector<Rank> ranks_;
    Generators generators_;
};

} // namespace

bool Generators::has_free_variable(const gcd::Fraction& a) const {
    return poly::has_variable_below(a.numerator, free_variables) ||
           poly::has_variable_below(a.denominator, free_variables);
}

bool is_doubtful(const Atom& atom, Summaries& summaries) {
    return atom.is_compound_root() ||
           (is_exponential(atom.base) ? !is_plain_exponential(atom, summaries)
                                      : rewritten_power(atom.base, summaries).has_value());
}

Generators find_generators(const std::vector<Atom>& atoms, const std::vector<Variable>& listed,
                           ValueTests tests) {
    if (std::all_of(atoms.begin(), atoms.end(), [](const Atom& atom) {
            return kind_of(atom.base) == Kind::symbol && is_integer(atom.exponent);
        }))
        return from_symbols(atoms, listed);
    return Resolver(atoms, listed, tests).finish();
}

} // namespace ginac_sqfree::expr
