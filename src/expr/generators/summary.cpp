#include "expr/generators/summary.h"

#include "expr/message.h"
#include "poly/size_bound.h"
#include "support/call.h"
#include "support/limits.h"

#include <cln/complex.h>
#include <cln/real.h>

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using GiNaC::is_a;

/// Names only order generators, so their beginning is enough.
constexpr std::size_t longest_name = 2000;

/// A power with larger coefficients counts as too long to expand.
constexpr double most_expanded_bits = 100'000;

using Operands = std::vector<const Summary*>;

void check_kind(const ex& e, Kind kind) {
    const bool is_function = kind == Kind::other && is_a<GiNaC::function>(e);
    if (is_function
            ? GiNaC::is_order_function(e) || e.return_type() != GiNaC::return_types::commutative
            : kind == Kind::other && !is_a<GiNaC::constant>(e) && !is_a<GiNaC::lst>(e))
        refuse_kind(e);
    if (!is_function || is_exp(e))
        for (const ex& operand : e)
            if (is_a<GiNaC::lst>(operand))
                refuse_kind(operand);
}

void estimate_expansion(const ex& e, Kind kind, const Operands& parts, Summary& summary) {
    const auto size_of = [](const ex& number) {
        return cln::double_approx(cln::ceiling1(cln::abs(cln::realpart(value_of(number)))));
    };
    if (kind == Kind::number) {
        const auto& number = GiNaC::ex_to<GiNaC::numeric>(e);
        summary.expanded_bits = approx(
            cln::integer_length(cln::ceiling1(cln::abs(cln::realpart(number.numer().to_cl_N())))) +
            cln::integer_length(cln::the<cln::cl_I>(number.denom().to_cl_N())));
    } else if (kind == Kind::power) {
        // Expanding b^(n+u) splits off b^n.
        const double n =
            kind_of(exponent_of(e)) == Kind::number ? std::min(size_of(exponent_of(e)), 1e18)
            : parts[1]->expanded_terms > 1 ? std::exp2(std::min(parts[1]->expanded_bits, 60.0))
                                           : 1;
        summary.expanded_bits = n * parts[0]->expanded_bits;
        summary.expanded_terms =
            summary.expanded_bits > most_expanded_bits
                ? most_expanded_bits
                : poly::terms_of_power(parts[0]->expanded_terms, n) * parts[1]->expanded_terms;
    } else {
        summary.expanded_terms = kind == Kind::sum ? 0 : 1;
        for (const Summary* part : parts) {
            summary.expanded_terms = kind == Kind::sum
                                         ? summary.expanded_terms + part->expanded_terms
                                         : summary.expanded_terms * part->expanded_terms;
            summary.expanded_bits += part->expanded_bits + (kind == Kind::sum ? 1 : 0);
        }
    }
}

std::string head_of(const ex& e, Kind kind) {
    // The age keeps symbols of one name apart, and sorts before any further letter.
    if (kind == Kind::symbol)
        return describe(e) + '\1' + std::to_string(100'000'000'000 + age_rank_of(e));
    if (is_a<GiNaC::fderivative>(e))
        return describe(e).substr(0, describe(e).find(')'));
    if (is_a<GiNaC::function>(e))
        return GiNaC::ex_to<GiNaC::function>(e).get_name();
    return is_a<GiNaC::constant>(e) ? describe(e) : "";
}

void give_name(const ex& e, Kind kind, Operands parts, Summary& summary) {
    if (kind == Kind::number) {
        summary.negated = GiNaC::ex_to<GiNaC::numeric>(e).csgn() < 0;
        summary.name = describe(summary.negated ? -e : e);
        return;
    }
    if (kind == Kind::sum || kind == Kind::product)
        std::sort(parts.begin(), parts.end(),
                  [](const Summary* a, const Summary* b) { return a->name < b->name; });
    const bool is_integer_power =
        kind == Kind::power && exponent_of(e).info(GiNaC::info_flags::integer);
    if (kind == Kind::sum || (is_integer_power && exponent_of(e).info(GiNaC::info_flags::odd)))
        summary.negated = parts[0]->negated;
    if (kind == Kind::product) {
        for (const Summary* part : parts)
            summary.negated ^= part->negated;
        parts.erase(std::remove_if(parts.begin(), parts.end(),
                                   [](const Summary* part) { return part->name == "1"; }),
                    parts.end());
        if (parts.size() == 1) {
            summary.name = parts[0]->name;
            return;
        }
    }
    summary.name = head_of(e, kind);
    const char* const separator = kind == Kind::sum       ? "+"
                                  : kind == Kind::product ? "*"
                                  : kind == Kind::power   ? "^"
                                                          : ",";
    for (std::size_t i = 0; i < parts.size() && summary.name.size() < longest_name; ++i) {
        const bool sign_is_outside = kind == Kind::product || (is_integer_power && i == 0);
        const bool minus =
            !sign_is_outside && parts[i]->negated != (kind == Kind::sum && summary.negated);
        summary.name += std::string(i == 0 ? "(" : separator) + (minus ? "-" : "") +
                        parts[i]->name + (i + 1 == parts.size() ? ")" : "");
    }
    summary.name.resize(std::min(summary.name.size(), longest_name));
}

} // namespace

const Summary& Summaries::visit(const ex& e, std::size_t depth) {
    const Kind kind = kind_of(e);
    if (const auto found = known_.find(e); found != known_.end())
        return found->second;
    limits::argument_depth.check(approx(depth));
    checkpoint(1000);
    Summary summary;
    summary.has_symbol = kind == Kind::symbol;
    Operands parts;
    for (const ex& operand : e) {
        parts.push_back(&visit(operand, depth + 1));
        summary.has_symbol = summary.has_symbol || parts.back()->has_symbol;
        summary.tree_size += parts.back()->tree_size;
        summary.depth = std::max(summary.depth, parts.back()->depth + 1);
    }
    summary.has_symbol = summary.has_symbol && !is_root_of(e);
    if (!tests.takes_any_object)
        check_kind(e, kind);
    estimate_expansion(e, kind, parts, summary);
    give_name(e, kind, std::move(parts), summary);
    return known_.emplace(e, std::move(summary)).first->second;
}

} // namespace ginac_sqfree::expr
