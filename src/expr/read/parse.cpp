#include "expr/read/parse.h"

#include "expr/exact_value.h"
#include "expr/message.h"
#include "expr/read/term_collector.h"
#include "support/call.h"
#include "support/limits.h"

#include <cln/complex.h>

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <utility>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;

/// glibc returns free memory to the system once it exceeds twice the largest block ever freed
/// (mallopt(3)). A call uses many smaller blocks, and faulting them in again can double its time.
/// So one block of about its whole need is allocated and freed, untouched.
void announce_memory(std::size_t bytes) {
    constexpr std::size_t least = 1 << 17;
    constexpr std::size_t most = 1 << 24;
    if (bytes < least)
        return;
    void* volatile block = std::malloc(std::min(bytes, most));
    std::free(block);
}

/// About what a call needs in all, for each term of its input.
constexpr std::size_t bytes_per_term = 512;

/// Rational exponents make roots. Any other makes the whole power an atom's base.
std::optional<Rational> as_rational(const ex& e) {
    if (kind_of(e) != Kind::number)
        return std::nullopt;
    const cln::cl_N value = exact_value(e);
    return is_rational(value) ? std::optional(cln::the<Rational>(value)) : std::nullopt;
}

bool is_atom_base(const ex& e, const Atoms& atoms) {
    const Kind kind = kind_of(e);
    if (kind == Kind::other)
        return atoms.takes_any_object || GiNaC::is_a<GiNaC::constant>(e) ||
               GiNaC::is_a<GiNaC::function>(e);
    return kind == Kind::symbol || (kind == Kind::power && !as_rational(exponent_of(e)));
}

/// base^exponent as a power of an atom, if it is one.
struct AtomPower {
    poly::Variable atom;
    Integer exponent;
};

std::optional<AtomPower> as_atom_power(const ex& base, const ex& exponent, Atoms& atoms) {
    const std::optional<Rational> rational = as_rational(exponent);
    if (!rational)
        return AtomPower{atoms.number_of(GiNaC::power(base, exponent).hold(), 1), 1};
    const Rational& value = *rational;
    if (is_integer(value) && (!is_atom_base(base, atoms) || cln::zerop(value)))
        return std::nullopt;
    if (kind_of(base) == Kind::number && cln::zerop(exact_value(base)))
        refuse(GiNaC::power(base, exponent).hold(), "is a root of zero; simplify it");
    if (kind_of(base) == Kind::number)
        return AtomPower{atoms.number_of(base, value), 1};
    if (kind_of(base) == Kind::other && !is_atom_base(base, atoms))
        refuse_kind(base);
    const Integer count = cln::abs(cln::numerator(value));
    return AtomPower{atoms.number_of(base, value / count), count};
}

class Parser {
public:
    explicit Parser(Atoms& atoms) : atoms_(atoms) {}

    /// Depth first with a stack of its own, so that deep nesting cannot overflow the machine's.
    Nodes run(const ex& e) {
        open(e);
        while (!open_.empty()) {
            Open& top = open_.back();
            if (top.next == top.pending.size()) {
                close();
                continue;
            }
            const ex operand = top.pending[top.next];
            if (const auto known = closed_.find(&object_of(operand)); known != closed_.end()) {
                top.node.operands[top.next++].node = known->second;
            } else {
                limits::nesting_depth.check(approx(open_.size()));
                open(operand);
            }
        }
        return std::move(nodes_);
    }

private:
    struct Open {
        Node node;
        std::vector<ex> pending; ///< The operands' expressions.
        std::size_t next = 0;
    };

    void close() {
        if (open_.size() > 1)
            closed_.emplace(&object_of(open_.back().node.source), nodes_.size());
        nodes_.push_back(std::move(open_.back().node));
        open_.pop_back();
    }

    void open(const ex& e) {
        checkpoint(200);
        const Kind kind = kind_of(e);
        open_.push_back({{e, kind == Kind::sum || kind == Kind::number, {}, 1, {}}, {}, 0});
        if (kind == Kind::sum)
            read_sum(e);
        else if (kind == Kind::number)
            end_terms(exact_value(e));
        else
            read_product(e, kind);
        Node& node = open_.back().node;
        node.denominator = collector_.clear_denominators();
        node.terms = std::exchange(collector_.terms, {});
    }

    void add_operand(const ex& e, const cln::cl_N& weight) {
        open_.back().pending.push_back(e);
        open_.back().node.operands.push_back({0, weight});
    }

    void read_sum(const ex& sum) {
        const GiNaC::epvector& pairs = pairs_of(sum);
        std::vector<poly::Power>& powers = collector_.terms.powers();
        announce_memory(bytes_per_term * pairs.size());
        collector_.terms.reserve(pairs.size() + 1, expected_powers(pairs));
        checkpoint(50 * pairs.size());
        for (std::size_t i = 0; i < pairs.size(); ++i) {
            prefetch(pairs, i);
            const auto& [term, coefficient] = pairs[i];
            const std::size_t start = powers.size();
            if (push_monomial(term)) {
                if (const cln::cl_N& value = value_of(coefficient);
                    is_integer(value) && !is_zero(value))
                    collector_.terms.end_term(cln::the<Integer>(value));
                else
                    end_terms(exact_value(coefficient), start);
                continue;
            }
            powers.erase(powers.begin() + static_cast<std::ptrdiff_t>(start), powers.end());
            add_operand(term, exact_value(coefficient));
            if (!as_rational(coefficient))
                atoms_.imaginary_unit();
        }
        end_terms(exact_value(overall_number(sum)), powers.size());
    }

    /// From a sample; GiNaC's order of terms is as good as random.
    static std::size_t expected_powers(const GiNaC::epvector& terms) {
        const std::size_t sample = std::min<std::size_t>(terms.size(), 32);
        std::size_t powers = 0;
        for (std::size_t i = 0; i < sample; ++i)
            powers += kind_of(terms[i].rest) == Kind::product ? pairs_of(terms[i].rest).size() : 1;
        return powers == sample ? terms.size() : terms.size() * powers / sample * 5 / 4;
    }

    /// A long sum's terms are scattered in memory, three pointers deep. Each level is requested a
    /// few terms before the next is read.
    /// GCC drops calls that only prefetch, unless they are inlined.
    [[gnu::always_inline]] static void prefetch(const GiNaC::epvector& pairs, std::size_t i) {
        constexpr std::size_t step = 10;
        if (i + 3 * step >= pairs.size())
            return;
        __builtin_prefetch(&object_of(pairs[i + 3 * step].rest));
        __builtin_prefetch(&value_of(pairs[i + 3 * step].coeff));
        if (const cln::cl_N& number = value_of(pairs[i + 2 * step].coeff); number.pointer_p())
            __builtin_prefetch(number.pointer);
        if (const ex& term = pairs[i + 2 * step].rest; kind_of(term) == Kind::product)
            __builtin_prefetch(pairs_of(term).data());
        else if (kind_of(term) == Kind::power)
            __builtin_prefetch(&object_of(exponent_of(term)));
        if (const ex& term = pairs[i + step].rest; kind_of(term) == Kind::product)
            for (const GiNaC::expair& factor : pairs_of(term))
                __builtin_prefetch(&value_of(factor.coeff));
    }

    /// Only shapes that evaluation leaves are taken, so no two terms of a sum give one monomial.
    bool push_monomial(const ex& term) {
        const Kind kind = kind_of(term);
        if (kind == Kind::power)
            return !(kind_of(exponent_of(term)) == Kind::number &&
                     is_one(exact_value(exponent_of(term)))) &&
                   push_power(base_of(term), exponent_of(term));
        if (kind != Kind::product)
            return push_power(term, one_);
        const GiNaC::epvector& factors = pairs_of(term);
        for (const auto& [base, exponent] : factors)
            if (!push_power(base, exponent))
                return false;
        return factors.size() > 1 && is_one(value_of(overall_number(term)));
    }

    [[gnu::always_inline]] bool push_power(const ex& base, const ex& exponent) {
        if (kind_of(base) != Kind::symbol || kind_of(exponent) != Kind::number ||
            !is_immediate(value_of(exponent)))
            return push_other_power(base, exponent);
        const auto count = static_cast<poly::Exponent>(immediate_value(value_of(exponent)));
        if (count - 1 >= limits::exponent.most)
            return push_other_power(base, exponent);
        collector_.terms.push_power(atoms_.number_of_symbol(base), count);
        return true;
    }

    [[gnu::noinline]] bool push_other_power(const ex& base, const ex& exponent) {
        const std::optional<AtomPower> power = as_atom_power(base, exponent, atoms_);
        if (!power || power->exponent > limits::exponent.most)
            return false;
        collector_.terms.push_power(power->atom, cln::cl_I_to_ulong(power->exponent));
        return true;
    }

    /// Ends the monomial that begins at `start`. A complex coefficient makes two terms of it.
    void end_terms(const cln::cl_N& coefficient, std::size_t start = 0) {
        std::vector<poly::Power>& powers = collector_.terms.powers();
        if (is_rational(coefficient)) {
            if (!is_zero(coefficient))
                collector_.end_term(cln::the<Rational>(coefficient));
            else
                powers.erase(powers.begin() + static_cast<std::ptrdiff_t>(start), powers.end());
            return;
        }
        const std::size_t end = powers.size();
        if (const cln::cl_R real = cln::realpart(coefficient); !cln::zerop(real)) {
            collector_.end_term(cln::the<Rational>(real));
            for (std::size_t i = start; i < end; ++i)
                powers.push_back(powers[i]);
        }
        collector_.terms.push_power(atoms_.imaginary_unit(), 1);
        collector_.end_term(cln::the<Rational>(cln::imagpart(coefficient)));
    }

    void read_product(const ex& e, Kind kind) {
        if (kind == Kind::product)
            for (const GiNaC::expair& factor : pairs_of(e))
                read_factor(factor.rest, factor.coeff);
        else if (kind == Kind::power)
            read_factor(base_of(e), exponent_of(e));
        else if (is_atom_base(e, atoms_))
            read_factor(e, one_);
        else
            refuse_kind(e);
        end_terms(kind == Kind::product ? exact_value(overall_number(e)) : cln::cl_N(1));
    }

    void read_factor(const ex& base, const ex& exponent) {
        if (push_power(base, exponent))
            return;
        // A power of an atom gets here if its exponent is too large for a monomial.
        if (const std::optional<AtomPower> power = as_atom_power(base, exponent, atoms_))
            add_operand(atoms_.list()[power->atom].written(), power->exponent);
        else
            add_operand(base, exact_value(exponent));
    }

    Atoms& atoms_;
    Nodes nodes_;
    std::vector<Open> open_;
    /// By address: the nodes keep their sources alive.
    std::unordered_map<const GiNaC::basic*, std::size_t> closed_;
    TermCollector collector_;
    const ex one_ = 1;
};

} // namespace

Nodes parse(const ex& e, Atoms& atoms) {
    return Parser(atoms).run(e);
}

poly::Variable parse_variable(const ex& variable, Atoms& atoms) {
    if (is_atom_base(variable, atoms))
        return atoms.number_of(variable, 1);
    if (kind_of(variable) == Kind::power && is_atom_base(base_of(variable), atoms)) {
        const Rational exponent = *as_rational(exponent_of(variable));
        if (cln::numerator(exponent) == 1)
            return atoms.number_of(base_of(variable), exponent);
    }
    refuse(variable, std::string(kind_of(variable) == Kind::number ? "is a number and " : "") +
                         "cannot be a variable; name a symbol or a function such as sin(y), and "
                         "in ginsh put a name that has been assigned in quotes, as 'x'");
}

} // namespace ginac_sqfree::expr
