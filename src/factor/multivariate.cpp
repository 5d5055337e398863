// Why the factors are irreducible. Under regularising weights, each factor of f has a positive
// degree in t, and keeps it where no variable is zero. So f has at most as many irreducible factors
// as such an image, and a product of that many that are not constant is the factorisation.
//
// By Hilbert's irreducibility theorem, most images have no more factors than f.
#include "factor/multivariate.h"

#include "factor/image_lifting.h"
#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::factor {
namespace {

/// Small values keep the image narrow, and large ones are seldom unlucky. They grow with the round.
std::vector<Integer> draw_point(const modular::Graded& f, unsigned round, Random& random) {
    constexpr double bits_to_spend = 30;
    constexpr poly::Exponent high_degree = 1000;
    const double bits = std::clamp(bits_to_spend / poly::total_degree(*f.polynomial), 2.0, 10.0);
    const auto range = static_cast<std::uint64_t>(std::exp2(std::min(bits + round, 40.0)));
    std::vector<Integer> point;
    for (const poly::Exponent degree : f.degrees) {
        const Integer size = degree > high_degree && round < 2 ? 1 : 1 + random.below(range);
        limits::number_bits.check(approx(degree) * log2_of(size));
        point.push_back(random.below(2) == 0 ? size : -size);
    }
    return point;
}

poly::Polynomial image_at(const poly::Ring& ring, const modular::Graded& f,
                          const std::vector<Integer>& point) {
    const poly::Polynomial& a = *f.polynomial;
    std::vector<std::vector<Integer>> powers(point.size(), {1});
    const auto value_of = [&](poly::Power power) {
        constexpr poly::Exponent most_kept = 256;
        const Integer& base = point[power.variable()];
        std::vector<Integer>& known = powers[power.variable()];
        if (power.exponent() > most_kept)
            return cln::expt_pos(base, Integer(power.exponent()));
        while (known.size() <= power.exponent())
            known.push_back(known.back() * base);
        return known[power.exponent()];
    };
    std::vector<Integer> sums((f.degree + 1) * ring.field.degree());
    for (std::size_t i = 0; i < a.size(); ++i) {
        Integer monomial = 1;
        for (const poly::Power power : a.monomial(i))
            monomial = monomial * value_of(power);
        checkpoint(50 * a.monomial(i).size() + bit_size(monomial));
        Integer& sum = sums[a.basis(i) * (f.degree + 1) + f.term_degrees[i]];
        sum = sum + monomial * a.coefficient(i);
    }
    poly::Polynomial image;
    for (std::size_t i = 0; i < sums.size(); ++i)
        if (!is_zero(sums[i])) {
            image.push_power(0, i % (f.degree + 1));
            image.end_term(sums[i], static_cast<BasisIndex>(i / (f.degree + 1)));
        }
    return modular::normalised(ring, std::move(image));
}

// Each round tries a new point, and lifts the best image so far further, with a growing budget.
std::vector<poly::Polynomial> factors_under(const GroundField& over, const modular::Inputs& inputs,
                                            bool may_spread, Random& random) {
    constexpr unsigned most_rounds = 200;
    constexpr std::size_t many_moments = 250;
    const poly::Ring& ring = over.ring;
    const modular::Graded& graded = inputs.grading.inputs[0];
    const poly::Polynomial& f = *graded.polynomial;
    limits::factored_degree.check(approx(graded.degree));
    zp::PrimeStream primes = modular::SplitPrime::stream_for(ring.field);
    std::optional<ImageLifting> lifting;
    std::size_t moments = 32 + 4 * static_cast<std::size_t>(std::sqrt(f.size()));
    std::size_t failures = 0;
    for (unsigned round = 0; round < most_rounds; ++round) {
        FactoredImage image{draw_point(graded, round, random), {}, {}};
        image.product = image_at(ring, graded, image.point);
        if (const modular::SplitPrime prime(ring.field, primes);
            !is_good_image(prime.field, embedded(prime, 0, image.product), graded.degree))
            continue;
        image.factors = factors_by_norms(over, image.product, 0);
        if (image.factors.size() == 1)
            return {f};
        enter_stage("lifting the factors");
        if (!lifting || image.factors.size() < lifting->factors())
            lifting.emplace(inputs, std::move(image), 1 + failures, random);
        else
            moments *= 3;
        // The lifting is quadratic in the terms that a factor has in one degree in t. Where those
        // are many, wider weights are worth the higher degree of the images.
        if (const auto range = static_cast<std::uint64_t>(
                std::min(std::sqrt(f.size()) / 1.5, 200.0) / poly::total_degree(f));
            may_spread && range > 0 && !lifting->settles_within(many_moments))
            return factors_under(over, {ring, modular::find_grading(ring, {&f}, random, range)},
                                 false, random);
        if (!lifting->settles_within(moments))
            continue;
        if (std::optional<std::vector<poly::Polynomial>> found = lifting->finish())
            return std::move(*found);
        lifting.reset();
        ++failures;
    }
    throw InternalError("no point led to the factors");
}

} // namespace

std::vector<poly::Polynomial> multivariate_factors(const GroundField& over,
                                                   const poly::Polynomial& f) {
    Random random;
    return factors_under(over, {over.ring, modular::find_low_grading(over.ring, f, random)}, true,
                         random);
}

} // namespace ginac_sqfree::factor
