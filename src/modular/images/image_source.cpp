#include "modular/images/image_source.h"

namespace ginac_sqfree::modular {

Inputs::Inputs(const poly::Ring& their_ring,
               const std::vector<const poly::Polynomial*>& polynomials, Random& random)
    : Inputs(their_ring, find_grading(their_ring, polynomials, random)) {}

Inputs::Inputs(const poly::Ring& their_ring, Grading their_grading)
    : ring(their_ring), grading(std::move(their_grading)) {
    for (const Graded& input : grading.inputs)
        digits.emplace_back(*input.polynomial);
}

ImageSource::ImageSource(const Inputs& inputs, const SplitPrime& prime, Random& random)
    : inputs_(inputs.grading.inputs), prime_(prime) {
    if (!inputs.grading.univariate)
        start_ = random_point(prime.field, inputs.ring.variables, random);
    for (std::size_t i = 0; i < inputs_.size(); ++i) {
        zp::Residues values = inputs.digits[i].reduce(prime.field);
        if (!inputs.grading.univariate) {
            const zp::Residues& ratios = ratios_.emplace_back(monomials_at(i, start_));
            prime.field.kernel.multiply(prime.field, values.data(), values.data(), ratios.data(),
                                        values.size());
        }
        values_.push_back(std::move(values));
    }
}

zp::Residues ImageSource::monomials_at(std::size_t input, const Point& point) const {
    const poly::Polynomial& a = *inputs_[input].polynomial;
    return times_monomials(prime_.field, a, point, zp::Residues(a.size(), 1));
}

zp::Residues ImageSource::term_values(std::size_t input, std::size_t embedding) const {
    return prime_.embed(*inputs_[input].polynomial, values_[input], embedding);
}

ImageSet ImageSource::checked(ImageSet images) const {
    for (std::size_t i = 0; i < inputs_.size(); ++i)
        if (images[i].size() != inputs_[i].degree + 1)
            throw Unlucky{false};
    return images;
}

ImageSet ImageSource::first(std::size_t embedding) const {
    ImageSet images;
    for (std::size_t i = 0; i < inputs_.size(); ++i)
        images.push_back(prime_.embeddings() == 1
                             ? image_of(prime_.field, inputs_[i], values_[i])
                             : image_of(prime_.field, inputs_[i], term_values(i, embedding)));
    return checked(std::move(images));
}

void ImageSource::set_ratio(const Point& ratio) {
    for (std::size_t i = 0; i < inputs_.size() && ratio != start_; ++i)
        ratios_[i] = monomials_at(i, ratio);
}

std::function<ImageSet()> ImageSource::progression(std::size_t embedding,
                                                   const Point* shift) const {
    std::vector<Progression> progressions;
    for (std::size_t i = 0; i < inputs_.size(); ++i) {
        zp::Residues values = term_values(i, embedding);
        if (shift != nullptr)
            values =
                times_monomials(prime_.field, *inputs_[i].polynomial, *shift, std::move(values));
        progressions.emplace_back(prime_.field, inputs_[i], values, ratios_[i]);
    }
    return [this, progressions = std::move(progressions)]() mutable {
        ImageSet images;
        for (Progression& each : progressions)
            images.push_back(each.next());
        return checked(std::move(images));
    };
}

} // namespace ginac_sqfree::modular
