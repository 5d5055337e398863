// Upper bounds pick the suspects and size their coefficients. They can be far too high on the
// number of terms, which a dry run therefore confirms.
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
using Bound = std::optional<SizeBound>;

constexpr double most_points = 1 << 20;
/// Over all the nodes of a dry run.
constexpr double most_values = 1 << 25;

/// A sum whose expansion is past the limit if this addend has so many terms.
struct Suspect {
    std::size_t node;
    std::size_t addend;
    double terms;

    double points() const { return 1.5 * terms; }
};

bool is_modest(const poly::Integer& exponent) {
    return !cln::minusp(exponent) && exponent <= limits::exponent.most;
}

Bound bound_of(const poly::Ring& ring, const poly::Product& value) {
    if (value.is_zero() ||
        !std::all_of(value.factors.begin(), value.factors.end(),
                     [](const poly::Factor& each) { return is_modest(each.exponent); }))
        return std::nullopt;
    return SizeBound(ring, value.factors);
}

class Bounds {
public:
    explicit Bounds(const PartialReading& reading)
        : reading_(reading), bounds_(reading.nodes.size()) {
        for (std::size_t i = 0; i < reading.values.size(); ++i)
            if (reading.nodes[i].uses > 0)
                bounds_[i] = bound_of(reading.generators.ring, reading.values[i]);
    }

    /// Nodes come in order.
    std::optional<Suspect> add(std::size_t i) {
        checkpoint(1000);
        const Node& node = reading_.nodes[i];
        std::vector<Part> parts;
        for (const auto& [operand, weight] : node.operands) {
            if (!bounds_[operand] || !(node.is_sum ? poly::is_rational(weight)
                                                   : is_modest(cln::the<poly::Integer>(weight))))
                return std::nullopt;
            parts.push_back({node.is_sum
                                 ? *bounds_[operand]
                                 : bounds_[operand]->raised(cln::the<poly::Integer>(weight)),
                             operand});
        }
        if (!node.terms.is_zero()) {
            const Bound own =
                bound_of(reading_.generators.ring, substitute(reading_.generators, node.terms));
            if (!own)
                return std::nullopt;
            parts.push_back({*own, std::nullopt});
        }
        if (node.is_sum && !node.operands.empty())
            return add_sum(i, std::move(parts));
        SizeBound& product = bounds_[i].emplace();
        for (const Part& part : parts)
            product.multiply(part.bound);
        return std::nullopt;
    }

private:
    struct Part {
        SizeBound bound;
        std::optional<std::size_t> node; ///< None for a node's own terms.
    };

    /// Addends of different degrees cannot cancel at the top. What they all share stays
    /// unexpanded, so only a sum with terms of its own, which that must divide, is a suspect.
    std::optional<Suspect> add_sum(std::size_t i, std::vector<Part> addends) {
        std::sort(addends.begin(), addends.end(),
                  [](const Part& a, const Part& b) { return a.bound.degree() < b.bound.degree(); });

        const Part& highest = addends.back();
        SizeBound sum = highest.bound;
        for (std::size_t j = 0; j + 1 < addends.size(); ++j) {
            if (addends[j].bound.degree() == addends[j + 1].bound.degree())
                return std::nullopt;
            sum.add(addends[j].bound);
        }
        bounds_[i] = sum;
        const auto own = std::find_if(addends.begin(), addends.end(),
                                      [](const Part& part) { return !part.node; });
        if (own == addends.end() || !highest.node)
            return std::nullopt;
        const SizeBound expanded = highest.bound.over(own->bound);
        if (limits::expansion_bytes.allows(expanded.bytes()))
            return std::nullopt;
        return Suspect{i, *highest.node,
                       approx(limits::expansion_bytes.most) / expanded.bytes_per_term()};
    }

    const PartialReading& reading_;
    std::vector<Bound> bounds_;
};

} // namespace

std::optional<std::size_t> foreseen_excess(const PartialReading& reading) {
    Bounds bounds(reading);
    std::optional<Suspect> cheapest;
    double least_values = most_values;
    for (std::size_t i = reading.values.size(); i < reading.nodes.size(); ++i) {
        const std::optional<Suspect> suspect = bounds.add(i);
        if (!suspect || suspect->points() > most_points)
            continue;
        const double values = (suspect->points() + 1000) * approx(i + 1 - reading.values.size());
        if (values < least_values) {
            least_values = values;
            cheapest = suspect;
        }
    }
    if (!cheapest)
        return std::nullopt;
    const auto points = static_cast<std::size_t>(cheapest->points()) + 1;
    if (approx(least_terms(reading, cheapest->addend, points)) <= cheapest->terms)
        return std::nullopt;
    return cheapest->node;
}

} // namespace ginac_sqfree::expr
