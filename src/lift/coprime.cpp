// A common factor has some variable x. It survives in images in x that keep their degree.
#include "lift/coprime.h"

#include "lift/images/digit_table.h"
#include "lift/images/evaluation.h"
#include "lift/images/split_prime.h"
#include "support/call.h"
#include "support/limits.h"
#include "zp/divide.h"
#include "zp/gcd.h"
#include "zp/multiply.h"

#include <map>

namespace ginac_sqfree::lift {
namespace {

using Pairs = std::set<std::pair<std::size_t, std::size_t>>;

/// An image in one variable, kept sparse because its degree may be huge.
struct SparseImage {
    std::size_t owner;
    std::map<poly::Exponent, zp::Residue> terms;

    poly::Exponent degree() const { return terms.rbegin()->first; }
    bool fits_densely() const { return limits::dense_degree.allows(approx(degree())); }

    zp::Poly dense() const {
        zp::Poly result(degree() + 1, 0);
        for (const auto& [exponent, value] : terms)
            result[exponent] = value;
        return result;
    }

    bool is_prime_to(const zp::Field& field, const zp::Poly& other) const {
        if (zp::degree(other) == 0)
            return true;
        constexpr double powering_cost = 200;
        if (fits_densely() &&
            approx(degree()) < powering_cost * approx(terms.size() * other.size()))
            return zp::gcd(field, dense(), other).size() == 1;
        const zp::QuotientRing modulo_other(field, other);
        zp::Poly rest;
        for (const auto& [exponent, value] : terms)
            zp::add_scaled(field, rest, modulo_other.power_of_linear(0, exponent), value);
        return zp::gcd(field, std::move(rest), other).size() == 1;
    }
};

using ImagesByVariable = std::map<poly::Variable, std::vector<SparseImage>>;

/// At x -> a * x for one variable and x -> a for the others. Nothing if one loses degree.
std::optional<ImagesByVariable> images_at(const SplitPrime& prime, const Point& point,
                                          const std::vector<poly::Shared>& polynomials) {
    const zp::Field& field = prime.field;
    ImagesByVariable result;
    for (std::size_t owner = 0; owner < polynomials.size(); ++owner) {
        const poly::Polynomial& a = *polynomials[owner];
        const zp::Residues values =
            times_monomials(field, a, point, prime.embed(a, DigitTable(a).reduce(field), 0));
        std::map<poly::Variable, SparseImage> own;
        zp::Residue total = 0;
        for (std::size_t i = 0; i < a.size(); ++i) {
            total = field.add(total, values[i]);
            for (const poly::Power power : a.monomial(i)) {
                zp::Residue& sum = own[power.variable()].terms[power.exponent()];
                sum = field.add(sum, values[i]);
            }
        }
        for (auto& [x, image] : own) {
            if (image.terms.rbegin()->second == 0)
                return std::nullopt;
            zp::Residue constant = total;
            for (const auto& [exponent, value] : image.terms)
                constant = field.sub(constant, value);
            image.terms[0] = constant;
            image.owner = owner;
            result[x].push_back(std::move(image));
        }
    }
    return result;
}

void find_suspects(const zp::Field& field, std::vector<SparseImage>& images, Pairs& suspects) {
    std::sort(images.begin(), images.end(),
              [](const SparseImage& a, const SparseImage& b) { return a.degree() < b.degree(); });
    // One test against the product of the images so far usually clears all their pairs.
    zp::Poly product{1};
    std::size_t in_product = 0;
    for (std::size_t j = 1; j < images.size(); ++j) {
        if (limits::dense_degree.allows(approx(images[j - 1].degree() + product.size()))) {
            product = zp::multiply(field, product, images[j - 1].dense());
            in_product = j;
        }
        checkpoint(product.size());
        for (std::size_t i = images[j].is_prime_to(field, product) ? in_product : 0; i < j; ++i)
            if (!images[i].fits_densely() || !images[j].is_prime_to(field, images[i].dense()))
                suspects.insert(std::minmax(images[i].owner, images[j].owner));
    }
}

} // namespace

Pairs suspect_pairs(const poly::Ring& ring, const std::vector<poly::Shared>& polynomials) {
    Random random;
    zp::PrimeStream primes = SplitPrime::stream_for(ring.field);
    while (true) {
        const SplitPrime prime(ring.field, primes);
        std::optional<ImagesByVariable> images =
            images_at(prime, random_point(prime.field, ring.variables, random), polynomials);
        if (!images)
            continue;
        Pairs suspects;
        for (auto& [x, in_x] : *images)
            find_suspects(prime.field, in_x, suspects);
        return suspects;
    }
}

} // namespace ginac_sqfree::lift
