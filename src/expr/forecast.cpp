#include "expr/forecast.h"

#include "expr/substitute.h"
#include "poly/size_bound.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::expr {
namespace {

using poly::SizeBound;
/// None where the size is in doubt.
using Forecast = std::optional<SizeBound>;

Forecast of_value(const poly::Ring& ring, const poly::Product& value) {
    const auto is_denominator = [](const poly::Factor& each) { return cln::minusp(each.exponent); };
    if (value.is_zero() || std::any_of(value.factors.begin(), value.factors.end(), is_denominator))
        return std::nullopt;
    return SizeBound(ring, value.factors);
}

class Forecaster {
public:
    Forecaster(const Generators& generators, const std::vector<Node>& nodes,
               const std::vector<poly::Product>& values)
        : generators_(generators), nodes_(nodes), sizes_(nodes.size()),
          builds_on_last_(nodes.size()) {
        for (std::size_t i = 0; i < values.size(); ++i)
            if (nodes[i].uses > 0)
                sizes_[i] = of_value(generators.ring, values[i]);
        builds_on_last_[values.size() - 1] = true;
    }

    bool is_excessive(std::size_t i) {
        checkpoint(1000);
        const Node& node = nodes_[i];
        std::vector<SizeBound> parts;
        for (const auto& [operand, weight] : node.operands) {
            builds_on_last_[i] = builds_on_last_[i] || builds_on_last_[operand];
            if (!sizes_[operand] || (!node.is_sum && cln::minusp(cln::the<poly::Integer>(weight))))
                return false;
            parts.push_back(node.is_sum ? *sizes_[operand]
                                        : sizes_[operand]->raised(cln::the<poly::Integer>(weight)));
        }
        if (!node.terms.is_zero()) {
            const Forecast own = of_value(generators_.ring, substitute(generators_, node.terms));
            if (!own)
                return false;
            parts.push_back(*own);
        }
        if (!node.is_sum || node.operands.empty()) {
            SizeBound& product = sizes_[i].emplace();
            for (const SizeBound& part : parts)
                product.multiply(part);
            return false;
        }
        return builds_on_last_[i] && is_excessive_sum(std::move(parts), sizes_[i]);
    }

private:
    /// Addends of different degrees cannot cancel at the top. What they all share stays
    /// unexpanded, and is at most the lowest.
    static bool is_excessive_sum(std::vector<SizeBound> addends, Forecast& size) {
        std::sort(addends.begin(), addends.end(),
                  [](const SizeBound& a, const SizeBound& b) { return a.degree() < b.degree(); });
        for (std::size_t i = 1; i < addends.size(); ++i)
            if (addends[i - 1].degree() == addends[i].degree())
                return false;
        size = addends.back();
        for (std::size_t i = 0; i + 1 < addends.size(); ++i)
            size->add(addends[i]);
        return !limits::expansion_bytes.allows(addends.back().over(addends.front()).bytes());
    }

    const Generators& generators_;
    const std::vector<Node>& nodes_;
    std::vector<Forecast> sizes_;
    std::vector<bool> builds_on_last_;
};

} // namespace

std::optional<std::size_t> foreseen_excess(const Generators& generators,
                                           const std::vector<Node>& nodes,
                                           const std::vector<poly::Product>& values) {
    Forecaster forecaster(generators, nodes, values);
    for (std::size_t i = values.size(); i < nodes.size(); ++i)
        if (forecaster.is_excessive(i))
            return i;
    return std::nullopt;
}

} // namespace ginac_sqfree::expr
