#include "lift/short_cuts/weighted_substitution.h"

#include "poly/dense.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "support/call.h"

#include <algorithm>

namespace ginac_sqfree::lift {
namespace {

using poly::Exponent;
using poly::Polynomial;

constexpr unsigned tries_per_range = 12;

/// The degree in t of each term, counted from the lowest.
poly::Exponents places_of(const poly::Exponents& weights, const Polynomial& a) {
    poly::Exponents places = poly::weighted_degrees(weights, a);
    const Exponent lowest = *std::min_element(places.begin(), places.end());
    for (Exponent& place : places)
        place -= lowest;
    return places;
}

bool keeps_apart(const poly::Exponents& weights, const Support& support) {
    checkpoint(100 + 30 * support.monomials.size());
    poly::Exponents places = places_of(weights, support.monomials);
    std::sort(places.begin(), places.end());
    return std::adjacent_find(places.begin(), places.end()) == places.end();
}

/// Random weights from a widening range. Variables that no support has get none.
std::optional<poly::Exponents> find_weights(const Graded& f,
                                            const std::vector<const Support*>& supports,
                                            std::size_t most_degree, Random& random) {
    std::vector<bool> occurs(f.degrees.size());
    Exponent highest = 0;
    for (const Support* support : supports)
        for (std::size_t i = 0; support != nullptr && i < support->monomials.powers().size(); ++i) {
            const poly::Variable x = support->monomials.powers()[i].variable();
            occurs[x] = true;
            highest = std::max(highest, f.degrees[x]);
        }
    poly::Exponents weights(occurs.size());
    for (Exponent range = 3; range * highest <= most_degree; range += range / 2)
        for (unsigned attempt = 0; attempt < tries_per_range; ++attempt) {
            for (std::size_t x = 0; x < weights.size(); ++x)
                weights[x] = occurs[x] ? random.below(range + 1) : 0;
            if (std::all_of(supports.begin(), supports.end(), [&](const Support* support) {
                    return support == nullptr || keeps_apart(weights, *support);
                }))
                return weights;
        }
    return std::nullopt;
}

/// The image, if it is short enough, not constant, and keeps its lowest and highest terms.
std::optional<Polynomial> substituted(const poly::Exponents& weights, const Polynomial& f,
                                      std::size_t most_degree) {
    const poly::Exponents places = places_of(weights, f);
    const Exponent degree = *std::max_element(places.begin(), places.end());
    if (degree == 0 || degree > most_degree)
        return std::nullopt;
    poly::Dense image(degree + 1);
    for (std::size_t i = 0; i < f.size(); ++i) {
        f.prefetch_after(i);
        checkpoint(50);
        image[places[i]] = image[places[i]] + f.coefficient(i);
    }
    if (is_zero(image.front()) || is_zero(image.back()))
        return std::nullopt;
    return poly::polynomial_of(image, 0);
}

/// The polynomial on the support that has this image, if there is one.
std::optional<Polynomial> spread(const poly::Exponents& weights, const Support& support,
                                 const Polynomial& image) {
    const poly::Exponents places = places_of(weights, support.monomials);
    if (image.size() != places.size())
        return std::nullopt;
    Polynomial result;
    for (std::size_t i = 0; i < image.size(); ++i) {
        const auto found = std::find(places.begin(), places.end(), image.monomial(i).degree());
        if (found == places.end())
            return std::nullopt;
        result.add_term(
            image.coefficient(i), 0,
            support.monomials.monomial(static_cast<std::size_t>(found - places.begin())));
    }
    return result;
}

} // namespace

std::optional<Candidates> guess_by_substitution(const Graded& f,
                                                const std::vector<zp::Multiplicity>& labels,
                                                const std::vector<const Support*>& supports,
                                                std::size_t most_degree, UnivariateMethod decompose,
                                                Random& random) {
    const std::optional<poly::Exponents> weights = find_weights(f, supports, most_degree, random);
    if (!weights)
        return std::nullopt;
    std::optional<Polynomial> image = substituted(*weights, *f.polynomial, most_degree);
    if (!image)
        return std::nullopt;
    const Pieces pieces = decompose(*image);
    Candidates candidates(supports.size());
    for (std::size_t i = 0; i < supports.size(); ++i) {
        if (supports[i] == nullptr)
            continue;
        const auto piece = std::find_if(pieces.begin(), pieces.end(),
                                        [&](const Piece& each) { return each.k == labels[i]; });
        if (piece == pieces.end() ||
            !(candidates[i] = spread(*weights, *supports[i], *piece->base)))
            return std::nullopt;
        candidates[i] = poly::primitive_part(std::move(*candidates[i]));
    }
    return candidates;
}

} // namespace ginac_sqfree::lift
