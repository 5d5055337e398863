#include "lift/lifting.h"

#include "lift/costs.h"
#include "lift/interpolation/ben_or_tiwari.h"
#include "lift/normalise.h"
#include "lift/remainders/chinese_remainders.h"
#include "poly/linear.h"
#include "support/call.h"
#include "support/limits.h"

#include <numeric>
#include <utility>

namespace ginac_sqfree::lift {

Shape::Shape(const zp::Parts& parts) {
    labels.reserve(parts.size());
    degrees.reserve(parts.size());
    for (const zp::Part& part : parts) {
        labels.push_back(part.k);
        degrees.push_back(zp::degree(part.P_k));
        total_degree += degrees.back();
    }
}

bool Shape::fits(const zp::Parts& parts) const {
    bool same = parts.size() == labels.size();
    for (std::size_t i = 0; same && i < parts.size(); ++i)
        same = parts[i].k == labels[i] && zp::degree(parts[i].P_k) == degrees[i];
    return same;
}

namespace {

using poly::Polynomial;

/// Everything that rests on one first image. It is dropped whole if that proves unlucky.
class Attempt {
public:
    Attempt(const Inputs& inputs, Goal& goal, Random& random, const zp::Parts& first)
        : shape(first), inputs_(inputs), goal_(goal), random_(random), parts_(first.size()),
          costs_(inputs, shape), known_denominator_(find_known_denominator()),
          remainders_(expected_bits()) {}

    /// Adds the parts' coefficients modulo one more prime. `first` holds the parts of the first
    /// embedding's first image, or none. The source may be missing if no other image is needed.
    void add_prime(const SplitPrime& prime, std::optional<ImageSource>& source, zp::Parts first) {
        std::vector<Images> by_embedding = inputs_.grading.univariate
                                               ? read_off(prime, source, std::move(first))
                                               : interpolate(prime, *source);
        for (std::size_t i = 0; i < parts_.size(); ++i)
            if (!parts_[i].derived)
                parts_[i].images.push_back(prime.coordinates(std::move(by_embedding[i])));
        remainders_.add_prime(prime.field);
    }

    bool is_accepted() {
        return (remainders_.attempt_is_due() && accepts_remainders()) ||
               (remainders_.primes() == 1 && !inputs_.grading.univariate && accepts_substitution());
    }

    const Shape shape;

private:
    struct Part {
        std::optional<Support> support; ///< None in one variable, where every power may occur.
        bool derived = false;           ///< Left to the goal, which divides by the others.
        Images images;
        std::optional<Polynomial> guess;
    };

    bool proves(Candidates candidates) {
        enter_stage("proving the result");
        refuted_ = !goal_.accept(shape, std::move(candidates));
        return !refuted_;
    }

    bool accepts_substitution() {
        const std::size_t most_degree =
            costs_.degree_worth_substituting(expected_primes(), approx(images_taken_));
        if (most_degree == 0)
            return false;
        std::vector<const Support*> supports;
        for (const Part& part : parts_)
            supports.push_back(part.support ? &*part.support : nullptr);
        std::optional<Candidates> candidates =
            goal_.guess_from(shape, supports, most_degree, random_);
        return candidates && proves(std::move(*candidates));
    }

    bool accepts_remainders() {
        // From the highest multiplicity down, since the simple part is the one that may be spared.
        for (std::size_t i = parts_.size(); i-- > 0;) {
            Part& part = parts_[i];
            if (part.derived || part.guess)
                continue;
            if (const std::optional<RationalVector> found =
                    remainders_.reconstruct(part.images, known_denominator_))
                part.guess = normalised(inputs_.ring, polynomial_of(i, *found));
            else if (i > 0 || !division_beats_more_primes())
                return false;
        }
        Candidates candidates;
        candidates.reserve(parts_.size());
        for (Part& part : parts_)
            candidates.push_back(std::exchange(part.guess, std::nullopt));
        return proves(std::move(candidates));
    }

    zp::Parts split(const zp::Field& field, ImageSet images) {
        ++images_taken_;
        zp::Parts parts = goal_.split(field, std::move(images),
                                      std::exchange(refuted_, false) ? nullptr : &shape);
        if (!shape.fits(parts))
            throw Unlucky{!goal_.is_luckier(shape.total_degree, Shape(parts).total_degree)};
        return parts;
    }

    // These two give, for each part and embedding, the coefficients over the top one.

    std::vector<Images> read_off(const SplitPrime& prime, const std::optional<ImageSource>& source,
                                 zp::Parts first) {
        std::vector<Images> result(parts_.size());
        for (std::size_t embedding = 0; embedding < prime.embeddings(); ++embedding) {
            zp::Parts parts = first.empty() ? split(prime.field, source->first(embedding))
                                            : std::exchange(first, {});
            for (std::size_t i = 0; i < parts.size(); ++i)
                result[i].emplace_back(std::move(parts[i].P_k)).pop_back();
        }
        return result;
    }

    std::vector<Images> interpolate(const SplitPrime& prime, ImageSource& source) {
        const zp::Field& field = prime.field;
        std::optional<BenOrTiwari> search;
        if (!parts_.back().support)
            search.emplace(inputs_.ring, inputs_.grading, field, shape.labels[0],
                           goal_.on_long_part, source.start(), random_);
        const Point& ratio = search ? search->ratio() : source.start();
        source.set_ratio(ratio);
        // A term that the first prime hid shows modulo almost any other, so checks can thin out.
        const bool checks = (remainders_.primes() & (remainders_.primes() - 1)) == 0;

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
                    [&](std::size_t taken, const std::vector<std::size_t>& terms) {
                        return division_beats(
                            3 * std::max(approx(taken), costs_.images_for_first(terms)), terms, 0);
                    }));
            for (std::size_t i = 0; i < parts_.size(); ++i)
                if (!parts_[i].derived)
                    result[i].push_back(solve_coefficients(field, *parts_[i].support, samples, i,
                                                           source.start(), ratio, checks));
        }
        return result;
    }

    void keep_supports(std::vector<std::optional<Support>> supports) {
        std::vector<std::size_t> terms;
        for (const std::optional<Support>& support : supports)
            terms.push_back(support ? support->monomials.size() : 0);
        if (goal_.can_derive_first(shape) && costs_.division_beats_solving(expected_bits(), terms))
            supports[0].reset();
        for (std::size_t i = 0; i < parts_.size(); ++i) {
            parts_[i].derived = !supports[i];
            parts_[i].support = std::move(supports[i]);
        }
    }

    /// A primitive perfect power shows its base's top coefficient, which halves the primes needed.
    Integer find_known_denominator() const {
        const Graded& f = inputs_.grading.inputs[0];
        Integer root;
        const bool is_known =
            parts_.size() == 1 && shape.labels[0] > 1 && inputs_.ring.field.is_rational() &&
            cln::rootp(cln::abs(f.polynomial->coefficient(f.top_term)), shape.labels[0], &root);
        return is_known ? root : 1;
    }

    std::size_t expected_bits() const {
        const Graded& f = inputs_.grading.inputs[0];
        if (inputs_.grading.inputs.size() > 1 || !inputs_.ring.field.is_rational())
            return 0;
        return expected_modulus_bits(
            inputs_.digits[0].height_bits(),
            is_one(known_denominator_) ? bit_size(f.polynomial->coefficient(f.top_term)) : 0,
            std::accumulate(shape.labels.begin(), shape.labels.end(), std::size_t{0}));
    }

    double expected_primes() const { return approx(expected_bits()) / zp::modulus_bits; }

    std::size_t terms_of(std::size_t i) const {
        return parts_[i].support ? parts_[i].support->monomials.size() : shape.degrees[i] + 1;
    }

    Polynomial polynomial_of(std::size_t i, const RationalVector& coordinates) const {
        const Weights& weights = inputs_.grading.weights;
        const auto t = static_cast<poly::Variable>(std::find(weights.begin(), weights.end(), 1) -
                                                   weights.begin());
        const std::size_t top = terms_of(i) - 1;
        Polynomial result;
        result.reserve(coordinates.numerators.size() + 1, coordinates.numerators.size() + 1);
        const auto add = [&](const Integer& value, BasisIndex basis, std::size_t term) {
            if (parts_[i].support)
                return result.add_term(value, basis, parts_[i].support->monomials.monomial(term));
            result.push_power(t, term);
            result.end_term(value, basis);
        };
        add(coordinates.denominator, 0, top);
        auto value = coordinates.numerators.begin();
        for (BasisIndex basis = 0; basis < inputs_.ring.field.degree(); ++basis)
            for (std::size_t term = 0; term < top; ++term, ++value)
                if (!cln::zerop(*value))
                    add(*value, basis, term);
        return result;
    }

    /// Whether to get the first part by dividing out the others. Images are taken until they have
    /// cost more than that division would, so the total stays near the cheaper of the two.
    bool division_beats(double images, const std::vector<std::size_t>& terms,
                        double divisor_bits) const {
        return goal_.can_derive_first(shape) && costs_.division_beats(images, terms, divisor_bits);
    }

    bool division_beats_more_primes() const {
        std::vector<std::size_t> terms{terms_of(0)};
        double divisor_bits = 0;
        for (std::size_t i = 1; i < parts_.size(); ++i) {
            terms.push_back(terms_of(i));
            divisor_bits += approx(poly::height_bits(*parts_[i].guess)) * shape.labels[i];
        }
        return division_beats(2 * approx(images_taken_), terms, divisor_bits);
    }

    const Inputs& inputs_;
    Goal& goal_;
    Random& random_;
    std::vector<Part> parts_;
    Costs costs_;
    Integer known_denominator_;
    Remainders remainders_;
    std::size_t images_taken_ = 1;
    bool refuted_ = false; ///< After a failed proof, the next image does not rely on the shape.
};

/// A generous bound on the primes that can be unlucky, which divide a resultant, plus those that
/// Mignotte's bound asks for.
double most_primes(const Inputs& inputs) {
    double degree = 1;
    double bits = 64 + log2_of(inputs.ring.field.growth());
    for (std::size_t i = 0; i < inputs.digits.size(); ++i) {
        degree += approx(inputs.grading.inputs[i].degree);
        bits += approx(inputs.digits[i].height_bits());
    }
    return 1000 + approx(inputs.ring.field.degree()) * degree * (bits + degree) / 4;
}

} // namespace

void lift(const Inputs& inputs, Goal& goal, Random& random, zp::Parts first) {
    zp::PrimeStream primes = SplitPrime::stream_for(inputs.ring.field);
    std::optional<Attempt> attempt;
    const double most = most_primes(inputs);
    for (std::size_t taken = 0; approx(taken) < most; ++taken) {
        enter_stage("working modulo primes");
        const SplitPrime prime(inputs.ring.field, primes);
        try {
            std::optional<ImageSource> source;
            if (first.empty())
                source.emplace(inputs, prime, random);
            if (!attempt) {
                if (source)
                    first = goal.split(prime.field, source->first(0), nullptr);
                if (goal.is_settled_by(attempt.emplace(inputs, goal, random, first).shape))
                    return;
            }
            attempt->add_prime(prime, source, std::exchange(first, {}));
            if (attempt->is_accepted())
                return;
        } catch (const Unlucky& unlucky) {
            first.clear();
            if (unlucky.start_again)
                attempt.reset();
        }
    }
    throw InternalError("no prime led to a proof");
}

} // namespace ginac_sqfree::lift
