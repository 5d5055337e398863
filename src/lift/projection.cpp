#include "lift/projection.h"

#include "poly/term_sums.h"

#include <numeric>

namespace ginac_sqfree::lift {

Projection::Projection(const poly::Ring& ring)
    : primes_(SplitPrime::stream_for(ring.field)), prime_(ring.field, primes_),
      factors_(random_point(field(), ring.variables, random_)) {}

void Projection::aim(std::size_t points, poly::Exponents weights) {
    points_ = zp::Field::transform_length(points);
    weights_ = std::move(weights);
}

void Projection::aim(std::size_t points) {
    aim(points, poly::Exponents(factors_.size()));
    // An odd weight keeps the powers of one variable apart.
    for (poly::Exponent& weight : weights_)
        weight = random_.below(points_) | 1;
}

zp::Residues Projection::terms_at(const Point& point, const poly::Polynomial& a) const {
    zp::Residues terms = prime_.embed(a, residues_of(field(), a), 0);
    return a.is_constant() ? terms : times_monomials(field(), a, point, std::move(terms));
}

zp::Residue Projection::value_at(const Point& point, const poly::Polynomial& a) const {
    const zp::Residues terms = terms_at(point, a);
    return std::accumulate(terms.begin(), terms.end(), zp::Residue{0},
                           [&](zp::Residue x, zp::Residue y) { return field().add(x, y); });
}

zp::Residues Projection::values_of(const poly::Polynomial& a) const {
    if (a.is_constant())
        return zp::Residues(points_, value_at(factors_, a));
    const zp::Residues terms = terms_at(factors_, a);
    zp::Residues image(points_, 0);
    poly::for_term_sums(
        a, [&](poly::Power power) { return weights_[power.variable()] * power.exponent(); },
        [&](std::size_t i, std::uint64_t place) {
            image[place % points_] = field().add(image[place % points_], terms[i]);
        });
    field().transform_in_place(image);
    return image;
}

std::size_t Projection::least_terms(zp::Residues values) const {
    return zp::count_terms(field().transform_back(std::move(values)));
}

} // namespace ginac_sqfree::lift
