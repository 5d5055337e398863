#include "expr/survey.h"

#include "expr/message.h"
#include "poly/product.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <unordered_set>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using GiNaC::is_a;

/// Names only order generators, so their beginning is enough.
constexpr std::size_t longest_name = 400;

bool is_accepted(const ex& e, Kind kind) {
    if (kind == Kind::number)
        return GiNaC::ex_to<GiNaC::numeric>(e).is_crational();
    if (is_a<GiNaC::function>(e))
        return !GiNaC::is_order_function(e) &&
               (e.nops() == 0 || e.return_type() == GiNaC::return_types::commutative);
    return kind != Kind::other || is_a<GiNaC::constant>(e) || is_a<GiNaC::lst>(e);
}

} // namespace

const Summary& Survey::visit(const ex& e, std::size_t depth) {
    if (const auto found = known_.find(e); found != known_.end())
        return found->second;
    limits::argument_depth.check(approx(depth));
    checkpoint(1000);
    const Kind kind = kind_of(e);
    Summary summary{{}, kind == Kind::symbol, kind == Kind::sum ? 0.0 : 1.0};
    std::vector<std::string> names;
    for (const ex& operand : e) {
        const Summary& part = visit(operand, depth + 1);
        names.push_back(part.name);
        summary.has_symbol = summary.has_symbol || part.has_symbol;
        summary.expanded_terms = kind == Kind::sum ? summary.expanded_terms + part.expanded_terms
                                                   : summary.expanded_terms * part.expanded_terms;
    }
    if (!is_accepted(e, kind))
        refuse_kind(e);
    if (kind == Kind::power && kind_of(exponent_of(e)) == Kind::number)
        summary.expanded_terms = poly::terms_of_power(
            summary.expanded_terms, abs(GiNaC::ex_to<GiNaC::numeric>(exponent_of(e))).to_double());

    if (kind == Kind::sum || kind == Kind::product)
        std::sort(names.begin(), names.end());
    if (names.empty())
        summary.name = describe(e);
    else if (kind == Kind::other && is_a<GiNaC::function>(e))
        summary.name = GiNaC::ex_to<GiNaC::function>(e).get_name();
    const char* const separator = kind == Kind::sum       ? "+"
                                  : kind == Kind::product ? "*"
                                  : kind == Kind::power   ? "^"
                                                          : ",";
    for (std::size_t i = 0; i < names.size() && summary.name.size() < longest_name; ++i)
        summary.name += (i == 0 ? "(" : separator) + names[i] + (i + 1 == names.size() ? ")" : "");
    summary.name.resize(std::min(summary.name.size(), longest_name));
    return known_.emplace(e, std::move(summary)).first->second;
}

bool contains(const ex& e, const std::function<bool(const ex&)>& test) {
    // The list keeps every part alive, so that no address is used twice.
    std::vector<ex> parts{e};
    std::unordered_set<const GiNaC::basic*> seen;
    const auto add = [&](const ex& part) {
        if (seen.insert(&object_of(part)).second)
            parts.push_back(part);
    };
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const ex part = parts[i];
        if (test(part))
            return true;
        if (const Kind kind = kind_of(part); kind == Kind::sum || kind == Kind::product)
            for (const GiNaC::expair& pair : pairs_of(part))
                add(pair.rest);
        else
            std::for_each(part.begin(), part.end(), add);
    }
    return false;
}

} // namespace ginac_sqfree::expr
