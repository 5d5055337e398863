#include "modular/images/variable_images.h"

#include "poly/monomials.h"
#include "support/limits.h"
#include "zp/divide.h"
#include "zp/gcd.h"

#include <algorithm>
#include <utility>

namespace ginac_sqfree::modular {
namespace {

zp::Poly densely(const VariableImage& a) {
    if (!a.dense.empty())
        return a.dense;
    zp::Poly result(a.degree + 1, 0);
    for (const auto& [exponent, value] : a.sparse)
        result[exponent] = value;
    return result;
}

const VariableImage* image_in(const VariableImages& images, poly::Variable x) {
    const auto found = std::partition_point(images.begin(), images.end(),
                                            [&](const VariableImage& each) { return each.x < x; });
    return found != images.end() && found->x == x ? &*found : nullptr;
}

} // namespace

ImagePoint::ImagePoint(const poly::Ring& ring, zp::PrimeStream& primes, Random& random)
    : ring_(ring), prime_(ring.field, primes),
      point_(random_point(field(), ring.variables, random)) {}

zp::Residue ImagePoint::value_of(const poly::Polynomial& a) const {
    zp::Residue sum = 0;
    for (const zp::Residue term :
         prime_.embed(a, times_monomials(field(), a, point_, residues_of(field(), a)), 0))
        sum = field().add(sum, term);
    return sum;
}

// With x -> a x for the one variable, every image takes its terms' values from the same point.
std::optional<VariableImages> ImagePoint::images_of(const poly::Polynomial& a) const {
    VariableImages images;
    poly::Exponents places = poly::degrees(ring_, a);
    for (poly::Variable x = 0; x < places.size(); ++x)
        if (const poly::Exponent degree = std::exchange(places[x], images.size()); degree > 0)
            images.push_back(
                {x, degree, zp::Poly(degree <= 4096 + 16 * a.size() ? degree + 1 : 0, 0), {}});
    const auto coefficient = [](VariableImage& image, poly::Exponent exponent) -> zp::Residue& {
        return image.dense.empty() ? image.sparse[exponent] : image.dense[exponent];
    };
    const zp::Field& p = field();
    const zp::Residues values =
        times_monomials(p, a, point_, prime_.embed(a, residues_of(p, a), 0));
    zp::Residue total = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        total = p.add(total, values[i]);
        for (const poly::Power power : a.monomial(i)) {
            zp::Residue& sum = coefficient(images[places[power.variable()]], power.exponent());
            sum = p.add(sum, values[i]);
        }
    }
    for (VariableImage& image : images) {
        if (coefficient(image, image.degree) == 0)
            return std::nullopt;
        zp::Residue constant = total;
        for (const zp::Residue value : image.dense)
            constant = p.sub(constant, value);
        for (const auto& [exponent, value] : image.sparse)
            constant = p.sub(constant, value);
        coefficient(image, 0) = constant;
        if (!image.dense.empty())
            image.dense = zp::monic(p, std::move(image.dense));
    }
    return images;
}

std::optional<zp::Poly> ImagePoint::gcd(const VariableImage& a, const VariableImage& b) const {
    if (a.degree < b.degree)
        return gcd(b, a);
    if (!limits::dense_degree.allows(approx(b.degree)))
        return std::nullopt;
    constexpr double powering_cost = 200;
    if (!a.dense.empty() || (limits::dense_degree.allows(approx(a.degree)) &&
                             approx(a.degree) < powering_cost * approx(a.sparse.size() * b.degree)))
        return zp::gcd(field(), densely(a), densely(b));
    const zp::QuotientRing modulo_b(field(), densely(b));
    zp::Poly rest;
    for (const auto& [exponent, value] : a.sparse)
        zp::add_scaled(field(), rest, modulo_b.power({0, 1}, exponent), value);
    return zp::gcd(field(), std::move(rest), densely(b));
}

bool ImagePoint::may_overlap(const VariableImages& a, const VariableImages& b) const {
    return std::any_of(b.begin(), b.end(), [&](const VariableImage& own) {
        const VariableImage* other = image_in(a, own.x);
        const std::optional<zp::Poly> common = other != nullptr ? gcd(*other, own) : zp::Poly{1};
        return !common || common->size() > 1;
    });
}

std::size_t ImagePoint::times_dividing(const VariableImages& a, const VariableImages& b,
                                       std::size_t most) const {
    for (const VariableImage& divisor : b) {
        const VariableImage* image = image_in(a, divisor.x);
        if (most == 0 || image == nullptr || image->dense.empty() || divisor.dense.empty())
            return 0;
        std::size_t times = 0;
        for (zp::Poly rest = image->dense; times < most; ++times) {
            zp::Poly quotient = zp::quotient(field(), rest, divisor.dense);
            if (!zp::remainder(field(), rest, divisor.dense, quotient).empty())
                break;
            rest = std::move(quotient);
        }
        most = times;
    }
    return most;
}

} // namespace ginac_sqfree::modular
