#include "factor/image_lifting.h"

#include "factor/trager.h"
#include "gcd/divide.h"
#include "integer/half_gcd.h"
#include "modular/images/residue.h"
#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "support/call.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ginac_sqfree::factor {
namespace {

using poly::Polynomial;

std::vector<zp::Poly> monic_images(const modular::SplitPrime& prime, std::size_t embedding,
                                   const std::vector<Polynomial>& factors) {
    std::vector<zp::Poly> images;
    for (const Polynomial& each : factors)
        images.push_back(zp::monic(prime.field, embedded(prime, embedding, each)));
    return images;
}

/// The values are the coordinates of the lower monomials, one basis element after another, and
/// then the top coefficient.
Polynomial with_coefficients(const poly::Ring& ring, const modular::Support& support,
                             const std::vector<Integer>& values) {
    const std::size_t lower = support.monomials.size() - 1;
    Polynomial result;
    for (std::size_t i = 0; i + 1 < values.size(); ++i)
        if (!is_zero(values[i]))
            result.add_term(values[i], static_cast<BasisIndex>(i / lower),
                            support.monomials.monomial(i % lower));
    result.add_term(values.back(), 0, support.monomials.monomial(lower));
    return modular::normalised(ring, std::move(result));
}

} // namespace

ImageLifting::ModularImage::ModularImage(const modular::SplitPrime& prime, std::size_t embedding,
                                         const FactoredImage& image, const modular::Inputs& inputs)
    : field(prime.field), tree(field, monic_images(prime, embedding, image.factors)),
      point(modular::residues_of(field, image.point)),
      values(modular::times_monomials(field, *inputs.grading.inputs[0].polynomial, point,
                                      prime.embed(*inputs.grading.inputs[0].polynomial,
                                                  inputs.digits[0].reduce(field), embedding))) {}

// An earlier prime may have hidden a term, so each new try starts further on.
ImageLifting::ImageLifting(const modular::Inputs& inputs, FactoredImage image,
                           std::size_t confirmations, Random& random)
    : inputs_(inputs), image_(std::move(image)), random_(random),
      loop_(inputs.ring.field, HUGE_VAL,
            [this](zp::PrimeStream& primes, modular::Crt& crt) {
                const modular::SplitPrime prime(inputs_.ring.field, primes);
                return approx(crt.bits()) < most_bits() &&
                       (!is_lucky(prime) || adds_images(prime, crt));
            }),
      first_prime_(lucky_prime_after(confirmations)), first_(first_prime_, 0, image_, inputs),
      search_(first_.tree, inputs.grading, first_.values, confirmations, random) {}

/// Whether, under each embedding, the image stays square-free and the top term of f is not lost.
bool ImageLifting::is_lucky(const modular::SplitPrime& prime) const {
    const modular::Graded& f = inputs_.grading.inputs[0];
    Polynomial top;
    for (std::size_t i = 0; i < f.term_degrees.size(); ++i)
        if (f.term_degrees[i] == f.degree)
            top.end_term(f.polynomial->coefficient(i), f.polynomial->basis(i));
    for (std::size_t embedding = 0; embedding < prime.embeddings(); ++embedding)
        if (embedded(prime, embedding, top).empty() ||
            !is_good_image(prime.field, embedded(prime, embedding, image_.product), f.degree))
            return false;
    return true;
}

modular::SplitPrime ImageLifting::lucky_prime_after(std::size_t skipped) {
    for (std::size_t taken = 0;; ++taken)
        if (modular::SplitPrime prime(inputs_.ring.field, loop_.primes);
            taken >= skipped && is_lucky(prime))
            return prime;
}

/// Mahler's bound on the coefficients of a factor, for numerators and denominators.
double ImageLifting::most_bits() const {
    const poly::Exponents& degrees = inputs_.grading.inputs[0].degrees;
    const NumberField& field = inputs_.ring.field;
    return 200 + 3 * approx(field.degree()) *
                     (approx(inputs_.digits[0].height_bits()) +
                      approx(field.degree()) * log2_of(2 * field.growth()) +
                      std::accumulate(degrees.begin(), degrees.end(), 0.0));
}

/// The factor's coefficients modulo the image's prime, divided by its top coefficient, which is
/// left out. One moment more than needed checks the support.
std::optional<zp::Residues> ImageLifting::coefficients(const ModularImage& image, Moments& moments,
                                                       const modular::Point& l,
                                                       std::size_t factor) const {
    const zp::Field& field = image.field;
    const auto& [monomials, starts] = supports_[factor];
    const zp::Residues rates = rates_of(field, monomials, monomials.size() - 1, l);
    zp::Residues result = modular::relative_values(field, supports_[factor], image.point);
    field.invert_all(result);
    for (std::size_t j = 0; j + 1 < starts.size(); ++j) {
        const std::size_t count = starts[j + 1] - starts[j];
        if (count == 0 && moments.at(0, factor, j) == 0)
            continue;
        const auto weights = count == 0 ? std::nullopt
                                        : zp::solve_weights(field, {&rates[starts[j]], count},
                                                            moments.sequence(count + 1, factor, j));
        if (!weights)
            return std::nullopt;
        field.kernel.multiply(field, &result[starts[j]], &result[starts[j]], weights->data(),
                              count);
    }
    return result;
}

/// Adds the coordinates of each factor but the longest. False if they do not fit its support.
bool ImageLifting::adds_images(const modular::SplitPrime& prime, modular::Crt& crt) {
    std::vector<modular::Images> by_embedding(factors());
    const auto adds = [&](const ModularImage& image, Moments& moments, const modular::Point& l) {
        for (std::size_t factor = 0; factor < factors(); ++factor) {
            auto found = factor == search_.longest() ? zp::Residues()
                                                     : coefficients(image, moments, l, factor);
            if (!found)
                return false;
            by_embedding[factor].push_back(std::move(*found));
        }
        return true;
    };
    if (&prime == &first_prime_ && !adds(first_, search_.moments(), search_.rate_vector()))
        return false;
    while (by_embedding[0].size() < prime.embeddings()) {
        const ModularImage image(prime, by_embedding[0].size(), image_, inputs_);
        const modular::Point l =
            modular::random_point(prime.field, inputs_.ring.variables, random_);
        if (Moments moments(image.tree, inputs_.grading.inputs[0], image.values, l);
            !adds(image, moments, l))
            return false;
    }
    modular::Images coordinates;
    for (modular::Images& each : by_embedding)
        coordinates.push_back(prime.coordinates(std::move(each)));
    crt.add_prime(prime.field, std::move(coordinates));
    return true;
}

std::optional<std::vector<Polynomial>> ImageLifting::finish() {
    auto supports = search_.supports();
    if (!supports)
        return std::nullopt;
    supports_ = std::move(*supports);
    std::optional<std::vector<Polynomial>> found;
    if (adds_images(first_prime_, loop_.crt))
        loop_.run_to_proof([&] { return (found = proven_guess()).has_value(); });
    return found;
}

std::optional<std::vector<Polynomial>> ImageLifting::proven_guess() {
    const modular::Graded& f = inputs_.grading.inputs[0];
    std::vector<Polynomial> divisors;
    for (std::size_t factor = 0; factor < factors(); ++factor) {
        if (factor == search_.longest())
            continue;
        const Integer top = inputs_.ring.field.is_rational()
                                ? big_gcd(poly::lead_of(image_.factors[factor]),
                                          f.polynomial->coefficient(f.top_term))
                                : 1;
        const auto values = loop_.crt.fractions(factor, top);
        if (!values)
            return std::nullopt;
        divisors.push_back(with_coefficients(inputs_.ring, supports_[factor], *values));
    }
    return with_cofactor(std::move(divisors));
}

std::optional<std::vector<Polynomial>>
ImageLifting::with_cofactor(std::vector<Polynomial> divisors) const {
    enter_stage("proving the result");
    const Polynomial& f = *inputs_.grading.inputs[0].polynomial;
    poly::Factors all;
    for (const Polynomial& divisor : divisors) {
        if (divisor.is_constant())
            return std::nullopt;
        all.push_back({poly::share(divisor), 1});
    }
    std::optional<poly::Quotient> rest = gcd::divide_within_limit(
        inputs_.ring, f, poly::primitive_part(poly::multiply_out(inputs_.ring, all)),
        &inputs_.grading.weights);
    if (!rest || rest->numerator.is_constant())
        return std::nullopt;
    divisors.push_back(modular::normalised(inputs_.ring, std::move(rest->numerator)));
    return divisors;
}

} // namespace ginac_sqfree::factor
