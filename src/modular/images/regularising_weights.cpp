#include "modular/images/regularising_weights.h"

#include "poly/monomials.h"
#include "poly/term_sums.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <numeric>
#include <optional>

namespace ginac_sqfree::modular {
namespace {

using poly::Exponent;
using poly::Polynomial;

/// Weights stay below 2^20 and their variables' degrees below 2^22, so no degree in t overflows.
constexpr unsigned rounds = 60;
constexpr unsigned rounds_per_doubling = 3;
/// Variables of up to this degree take part from the first round.
constexpr Exponent modest_degree = 256;

/// The terms of one input under trial weights.
struct Trial {
    Trial(const Weights& weights, const Polynomial& input) : a(input), term_weights(a.size()) {
        checkpoint(2 * a.powers().size());
        const auto weight_of = [&](poly::Power power) {
            return static_cast<Exponent>(weights[power.variable()]) * power.exponent();
        };
        poly::for_term_sums(a, weight_of, [&](std::size_t i, std::uint64_t sum) {
            term_weights[i] = static_cast<std::int64_t>(sum);
            if (term_weights[i] < term_weights[lowest])
                lowest = i;
            if (term_weights[i] > term_weights[highest])
                highest = i;
        });
    }

    std::int64_t degree() const { return term_weights[highest] - term_weights[lowest]; }

    bool stands_alone(bool top) const {
        const std::size_t end = top ? highest : lowest;
        for (std::size_t i = 0; i < a.size(); ++i)
            if (term_weights[i] == term_weights[end] &&
                !poly::same_monomial(a.monomial(i), a.monomial(end)))
                return false;
        return true;
    }

    /// Under the weights as they are, or negated.
    Graded graded(bool top) const {
        Graded result{&a, std::vector<std::uint32_t>(a.size()), static_cast<std::size_t>(degree()),
                      top ? highest : lowest};
        const std::int64_t base = term_weights[top ? lowest : highest];
        for (std::size_t i = 0; i < a.size(); ++i)
            result.term_degrees[i] = static_cast<std::uint32_t>(std::abs(term_weights[i] - base));
        return result;
    }

    const Polynomial& a;
    std::vector<std::int64_t> term_weights;
    std::size_t lowest = 0;
    std::size_t highest = 0;
};

std::optional<Grading> try_weights(Weights weights, const std::vector<const Polynomial*>& inputs,
                                   bool univariate) {
    std::vector<Trial> trials;
    trials.reserve(inputs.size());
    for (const Polynomial* input : inputs)
        if (!limits::dense_degree.allows(approx(trials.emplace_back(weights, *input).degree())))
            return std::nullopt;
    for (const bool top : {true, false}) {
        if (!univariate && !std::all_of(trials.begin(), trials.end(), [&](const Trial& trial) {
                return trial.stands_alone(top);
            }))
            continue;
        Grading grading{std::move(weights), {}, univariate};
        for (std::int64_t& weight : grading.weights)
            weight = top ? weight : -weight;
        for (const Trial& trial : trials)
            grading.inputs.push_back(trial.graded(top));
        return grading;
    }
    return std::nullopt;
}

} // namespace

// First the total degree, then random weights from a widening range. Variables of a much higher
// degree than the others join in late, since they would make the images long.
Grading find_grading(const poly::Ring& ring, const std::vector<const Polynomial*>& inputs,
                     Random& random, std::uint64_t least_range) {
    std::vector<poly::Exponents> degrees;
    poly::Exponents most(ring.variables);
    for (const Polynomial* input : inputs) {
        degrees.push_back(poly::degrees(ring, *input));
        for (std::size_t x = 0; x < most.size(); ++x)
            most[x] = std::max(most[x], degrees.back()[x]);
    }
    std::size_t occurring = 0;
    Exponent least = limits::dense_degree.most;
    for (const Exponent degree : most)
        if (degree > 0) {
            ++occurring;
            least = std::min(least, degree);
        }
    const Exponent greatest = *std::max_element(most.begin(), most.end());
    Exponent admitted = std::max(modest_degree, 2 * least);
    std::uint64_t range = least_range;
    for (unsigned round = 0, tries = 0; round < (occurring == 1 ? 1 : rounds); ++round) {
        admitted = std::min(admitted, limits::dense_degree.most);
        Weights weights(most.size());
        std::int64_t common = 0;
        for (std::size_t x = 0; x < most.size(); ++x)
            if (most[x] > 0 && most[x] <= admitted) {
                weights[x] =
                    range == 0 ? 1 : static_cast<std::int64_t>(random.below(2 * range + 1) - range);
                common = std::gcd(common, weights[x]);
            }
        if (common != 0) {
            for (std::int64_t& weight : weights)
                weight /= common;
            if (std::optional<Grading> found =
                    try_weights(std::move(weights), inputs, occurring == 1)) {
                for (std::size_t i = 0; i < inputs.size(); ++i)
                    found->inputs[i].degrees = std::move(degrees[i]);
                return std::move(*found);
            }
        }

        range = least_range + (std::uint64_t{1} << tries++ / rounds_per_doubling);
        if (tries > 2 * rounds_per_doubling &&
            admitted < std::min(greatest, limits::dense_degree.most)) {
            admitted *= 32;
            range = tries = 0;
        }
    }
    limits::dense_degree.refuse();
}

// One variable alone serves if its highest or its lowest power is in one term.
Grading find_low_grading(const poly::Ring& ring, const Polynomial& input, Random& random) {
    const poly::Exponents degrees = poly::degrees(ring, input);
    std::vector<std::size_t> highest(ring.variables);
    std::vector<std::size_t> lowest(ring.variables, input.size());
    for (const poly::Power power : input.powers()) {
        highest[power.variable()] += power.exponent() == degrees[power.variable()];
        --lowest[power.variable()];
    }
    std::optional<std::size_t> best;
    for (std::size_t x = 0; x < ring.variables; ++x)
        if ((highest[x] == 1 || lowest[x] == 1) && (!best || degrees[x] < degrees[*best]))
            best = x;
    Weights weights(ring.variables);
    if (best)
        weights[*best] = 1;
    std::optional<Grading> found = best && degrees[*best] <= modest_degree
                                       ? try_weights(weights, {&input}, false)
                                       : find_grading(ring, {&input}, random);
    found.value().inputs[0].degrees = degrees;
    return std::move(*found);
}

std::size_t degree_under(const Weights& weights, const Polynomial& a) {
    return static_cast<std::size_t>(Trial(weights, a).degree());
}

} // namespace ginac_sqfree::modular
