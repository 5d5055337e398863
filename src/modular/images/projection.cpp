#include "modular/images/projection.h"

#include "poly/monomials.h"

#include <utility>

namespace ginac_sqfree::modular {

Projection::Projection(const poly::Ring& ring)
    : primes_(SplitPrime::stream_for(ring.field)), prime_(ring.field, primes_),
      factors_(random_point(field(), ring.variables, random_)) {}

void Projection::aim(std::size_t points, poly::Exponents weights) {
    n_ = zp::Field::transform_length(points);
    embeddings_ = 1;
    weights_ = std::move(weights);
}

void Projection::aim_at_terms(std::size_t points) {
    constexpr std::size_t most_embeddings = 16;
    const std::size_t embeddings = prime_.embeddings() <= most_embeddings ? prime_.embeddings() : 1;
    aim((points + embeddings - 1) / embeddings, poly::Exponents(factors_.size()));
    // An odd weight keeps the powers of one variable apart. With only odd ones, the terms of a
    // homogeneous polynomial would fall on half of the places.
    for (poly::Exponent& weight : weights_)
        weight = random_.below(n_) | 1;
    if (weights_.size() > 1)
        weights_[random_.below(weights_.size())] *= 2;
    embeddings_ = embeddings;
}

zp::Residues Projection::terms_at(const Point& point, const poly::Polynomial& a) const {
    zp::Residues terms = residues_of(field(), a);
    return a.is_constant() ? terms : times_monomials(field(), a, point, std::move(terms));
}

zp::Residues Projection::values_of(const poly::Polynomial& a) const {
    const zp::Residues plain_terms = terms_at(factors_, a);
    const poly::Exponents sums = poly::weighted_degrees(weights_, a);
    zp::Residues values;
    for (std::size_t embedding = 0; embedding < embeddings_; ++embedding) {
        const zp::Residues terms = prime_.embed(a, plain_terms, embedding);
        zp::Residues image(n_, 0);
        for (std::size_t i = 0; i < terms.size(); ++i)
            image[sums[i] % n_] = field().add(image[sums[i] % n_], terms[i]);
        field().transform_in_place(image, image.size());
        if (embeddings_ == 1)
            return image;
        values.insert(values.end(), image.begin(), image.end());
    }
    return values;
}

std::size_t Projection::least_terms(zp::Residues values) const {
    if (embeddings_ == 1)
        return zp::count_terms(field().transform_back(std::move(values)));
    std::vector<zp::Residues> images;
    for (zp::Span rest = values; rest.size > 0; rest = rest.after(n_))
        images.push_back(field().transform_back(zp::copy(rest.first(n_))));
    return zp::count_terms(prime_.coordinates(std::move(images)));
}

} // namespace ginac_sqfree::modular
