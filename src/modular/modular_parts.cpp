#include "modular/modular_parts.h"

#include "modular/simple_part.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace ginac_sqfree::modular {

ModularParts::ModularParts(const Inputs& inputs, Goal& goal, const Shape& shape, Random& random)
    : inputs_(inputs), goal_(goal), shape_(shape), random_(random), parts_(shape.labels.size()) {
    const auto lowest = std::min_element(shape.degrees.begin(), shape.degrees.end());
    if (inputs.grading.univariate && goal.need(shape) == Need::any_one)
        for (std::size_t i = 0; i < parts_.size(); ++i)
            parts_[i].is_lifted = &shape.degrees[i] == &*lowest;
}

Images ModularParts::images_modulo(const SplitPrime& prime, std::optional<ImageSource>& source,
                                   zp::Parts first) {
    std::vector<Images> by_embedding = inputs_.grading.univariate
                                           ? read_off(prime, source, std::move(first))
                                           : interpolate(prime, *source);
    if (goal_.is_abandoned)
        return {};
    Images images(parts_.size());
    for (std::size_t i = 0; i < parts_.size(); ++i)
        if (parts_[i].is_lifted)
            images[i] = prime.coordinates(std::move(by_embedding[i]));
    ++primes_;
    return images;
}

zp::Parts ModularParts::split(const zp::Field& field, ImageSet images) {
    ++images_taken_;
    // Top terms cannot show which of two shapes is the luckier.
    const bool is_whole = zp::degree(images[0]) == inputs_.grading.inputs[0].degree;
    zp::Parts parts = goal_.split(field, std::move(images),
                                  std::exchange(doubts_shape_, false) ? nullptr : &shape_);
    if (!shape_.fits(parts))
        throw Unlucky{!is_whole || !goal_.is_luckier(shape_, Shape(parts))};
    return parts;
}

std::vector<Images> ModularParts::read_off(const SplitPrime& prime,
                                           const std::optional<ImageSource>& source,
                                           zp::Parts first) {
    std::vector<Images> result(parts_.size());
    for (std::size_t embedding = 0; embedding < prime.embeddings(); ++embedding) {
        zp::Parts parts =
            first.empty() ? split(prime.field, source->first(embedding)) : std::exchange(first, {});
        for (std::size_t i = 0; i < parts.size(); ++i) {
            assert(parts[i].P_k.back() == 1);
            result[i].emplace_back(std::move(parts[i].P_k)).pop_back();
        }
    }
    return result;
}

std::vector<Images> ModularParts::interpolate(const SplitPrime& prime, ImageSource& source) {
    const zp::Field& field = prime.field;
    std::optional<BenOrTiwari> search;
    if (!has_supports_)
        search.emplace(
            inputs_.ring, inputs_.grading, field, shape_.labels[0],
            [this] { return goal_.gives_up(); }, source.start(), random_);
    const Point& ratio = search ? search->ratio() : source.start();
    source.set_ratio(ratio);
    // A term that the first prime hid shows modulo almost any other, so checks can thin out.
    const bool checks = (primes_ & (primes_ - 1)) == 0;
    std::vector<Images> result(parts_.size());
    for (std::size_t embedding = 0; embedding < prime.embeddings(); ++embedding) {
        const auto samples_from = [&](const Point* shift) {
            return Samples([this, &field, next = source.progression(embedding, shift)] {
                return split(field, next());
            });
        };
        Samples samples = samples_from(nullptr);
        if (embedding == 0 && search)
            keep_supports(search->run(
                samples, [&](const Point& shift) { return samples_from(&shift); },
                [&](const BenOrTiwari::Progress& progress) { return has_enough(progress); }));
        if (goal_.is_abandoned)
            return {};
        for (std::size_t i = 0; i < parts_.size(); ++i)
            if (parts_[i].is_lifted)
                result[i].push_back(solve_coefficients(field, *parts_[i].support, samples, i,
                                                       source.start(), ratio, checks));
    }
    return result;
}

bool ModularParts::has_enough(const BenOrTiwari::Progress& progress) const {
    const auto waiting = static_cast<std::size_t>(
        std::count(progress.is_waiting.begin(), progress.is_waiting.end(), true));
    switch (goal_.need(shape_)) {
    case Need::any_one:
        return waiting < parts_.size();
    case Need::all_but_first:
        if (waiting == 1 && progress.is_waiting[0]) {
            // The recurrences take two thirds of the images, and P_1 likely as many again.
            const double images = std::max(approx(progress.samples),
                                           images_for_simple_part(inputs_, shape_, progress.terms));
            return division_beats(3 * images, inputs_, shape_, progress.terms, 0);
        }
        [[fallthrough]];
    default:
        return waiting == 0;
    }
}

void ModularParts::keep_supports(std::vector<std::optional<Support>> supports) {
    has_supports_ = true;
    bool has_enough = false;
    for (std::size_t i = supports.size(); i-- > 0;) {
        parts_[i].is_lifted = supports[i] && !has_enough;
        parts_[i].support = std::move(supports[i]);
        has_enough |= parts_[i].is_lifted && goal_.need(shape_) == Need::any_one;
    }
    // Each further prime would take at least one image's time to solve for P_1.
    if (const double bits = approx(goal_.expected_bits(shape_));
        goal_.need(shape_) == Need::all_but_first && bits > 2 * zp::modulus_bits &&
        division_beats(bits / zp::modulus_bits, inputs_, shape_, terms(),
                       approx(inputs_.digits[0].height_bits()) - bits / 2))
        parts_[0].is_lifted = false;
}

std::vector<std::size_t> ModularParts::terms() const {
    std::vector<std::size_t> counts;
    for (std::size_t i = 0; i < parts_.size(); ++i)
        counts.push_back(inputs_.grading.univariate ? shape_.degrees[i] + 1
                         : parts_[i].support        ? parts_[i].support->monomials.size()
                                                    : 0);
    return counts;
}

poly::Polynomial ModularParts::polynomial_of(std::size_t part,
                                             const std::vector<Integer>& coordinates) const {
    const std::optional<Support>& support = parts_[part].support;
    const Weights& weights = inputs_.grading.weights;
    const auto t =
        static_cast<poly::Variable>(std::find(weights.begin(), weights.end(), 1) - weights.begin());
    const std::size_t top = support ? support->monomials.size() - 1 : shape_.degrees[part];
    assert(coordinates.size() == top * inputs_.ring.field.degree() + 1);
    poly::Polynomial result;
    result.reserve(coordinates.size(), coordinates.size());
    const auto add = [&](const Integer& value, BasisIndex basis, std::size_t term) {
        if (support)
            return result.add_term(value, basis, support->monomials.monomial(term));
        result.push_power(t, term);
        result.end_term(value, basis);
    };
    add(coordinates.back(), 0, top);
    auto value = coordinates.begin();
    for (BasisIndex basis = 0; basis < inputs_.ring.field.degree(); ++basis)
        for (std::size_t term = 0; term < top; ++term, ++value)
            if (!is_zero(*value))
                add(*value, basis, term);
    return result;
}

} // namespace ginac_sqfree::modular
