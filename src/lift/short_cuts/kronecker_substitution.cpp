// The substitution is one to one on the monomials within the degrees of f. So pieces whose product
// lies within them, and has the image of f, multiply back to f. No factor of f becomes a mere power
// of t, so a repeated or shared one would show in the image.
#include "lift/short_cuts/kronecker_substitution.h"

#include "poly/monomials.h"

#include <array>
#include <utility>

namespace ginac_sqfree::lift {
namespace {

constexpr std::size_t most_volume = 36;
/// Each variable at least doubles the volume.
constexpr std::size_t most_axes = bit_length(most_volume) - 1;

} // namespace

std::optional<KroneckerImage> KroneckerImage::of(const poly::Ring& ring,
                                                 const poly::Polynomial& f) {
    if (f.size() > most_volume)
        return std::nullopt;
    poly::Exponents weights = poly::degrees(ring, f);
    KroneckerImage flat;
    flat.axes_.reserve(most_axes);
    // The first variable weighs most, so leading terms stay leading.
    std::size_t volume = 1;
    for (auto x = static_cast<poly::Variable>(weights.size()); x-- > 0;) {
        const poly::Exponent degree = std::exchange(weights[x], volume);
        if (degree == 0)
            continue;
        if ((volume *= degree + 1) > most_volume)
            return std::nullopt;
        flat.axes_.push_back(
            {x, static_cast<std::uint32_t>(degree), static_cast<std::uint32_t>(weights[x])});
    }
    std::array<std::size_t, most_volume> indices{};
    flat.lowest_ = volume;
    for (std::size_t i = 0; i < f.size(); ++i) {
        for (const poly::Power power : f.monomial(i))
            indices[i] += weights[power.variable()] * power.exponent();
        flat.lowest_ = std::min(flat.lowest_, indices[i]);
    }
    flat.image_.reserve(f.size(), f.size());
    for (std::size_t i = 0; i < f.size(); ++i) {
        flat.image_.push_power(0, indices[i] - flat.lowest_);
        flat.image_.end_term(f.coefficient(i));
    }
    return flat;
}

// A factor times the lowest monomial of its cofactor has the lowest monomial of f, and lies within
// the degrees. That places its terms, and the monomial is then taken out.
std::optional<Pieces> KroneckerImage::restore(Pieces pieces) const {
    std::array<std::size_t, most_axes> product_degrees{};
    std::size_t product_lowest = 0;
    for (auto& [base, k] : pieces) {
        std::array<std::uint32_t, most_axes> shifts{};
        for (std::size_t a = 0; a < axes_.size(); ++a) {
            const Axis& axis = axes_[a];
            std::uint32_t high = shifts[a] = axis.exponent_at(lowest_);
            for (const poly::Power power : base->powers()) {
                const std::uint32_t exponent = axis.exponent_at(lowest_ + power.exponent());
                shifts[a] = std::min(shifts[a], exponent);
                high = std::max(high, exponent);
            }
            product_lowest +=
                std::size_t{k} * axis.weight * (axis.exponent_at(lowest_) - shifts[a]);
            if ((product_degrees[a] += std::size_t{k} * (high - shifts[a])) > axis.degree)
                return std::nullopt;
        }
        poly::Polynomial restored;
        restored.reserve(base->size(), base->size() * axes_.size());
        for (std::size_t i = 0; i < base->size(); ++i) {
            const std::size_t index = lowest_ + base->monomial(i).degree();
            for (std::size_t a = 0; a < axes_.size(); ++a)
                restored.push_power(axes_[a].variable, axes_[a].exponent_at(index) - shifts[a]);
            restored.end_term(base->coefficient(i));
        }
        base = poly::share(std::move(restored));
    }
    if (!pieces.empty() && product_lowest != lowest_)
        return std::nullopt;
    return pieces;
}

} // namespace ginac_sqfree::lift
