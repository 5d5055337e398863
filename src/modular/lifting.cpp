#include "modular/lifting.h"

#include "modular/modular_parts.h"
#include "modular/normalise.h"
#include "modular/prime_loop.h"
#include "modular/simple_part.h"
#include "poly/termwise.h"
#include "support/call.h"
#include "support/limits.h"

#include <utility>

namespace ginac_sqfree::modular {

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

/// The terms of one input down to some depth below its top degree in t.
class TopTerms {
public:
    TopTerms(const Inputs& all, std::size_t depth)
        : inputs(all.ring, grading_of(all.grading, depth)) {}
    TopTerms(const TopTerms&) = delete;
    TopTerms& operator=(const TopTerms&) = delete;

private:
    Grading grading_of(const Grading& all, std::size_t depth) {
        const Graded& f = all.inputs[0];
        Graded top{&terms_, {}, depth, 0};
        terms_.reserve(f.term_degrees.size() / 2, f.polynomial->powers().size() / 2);
        for (std::size_t i = 0; i < f.term_degrees.size(); ++i)
            if (f.term_degrees[i] + depth >= f.degree) {
                top.term_degrees.push_back(
                    static_cast<std::uint32_t>(f.term_degrees[i] + depth - f.degree));
                terms_.add_term(f.polynomial->coefficient(i), f.polynomial->basis(i),
                                f.polynomial->monomial(i));
            }
        return {all.weights, {std::move(top)}, all.univariate};
    }

    poly::Polynomial terms_; ///< It comes first, since `inputs` refers to it.

public:
    const Inputs inputs;
};

/// Everything that rests on one first image. It is dropped whole if that proves unlucky.
class Attempt {
public:
    Attempt(const Inputs& inputs, Goal& goal, Random& random, Shape shape)
        : inputs_(inputs), goal_(goal), shape_(std::move(shape)),
          parts_(inputs, goal, shape_, random), guesses_(shape_.labels.size()),
          takes_top_(approx(goal.depth(shape_)) < 0.9 * approx(inputs.grading.inputs[0].degree)) {}

    /// Whether enough terms can be left out to pay for copying the others.
    bool takes_top() const { return takes_top_; }
    /// What further images are taken of.
    const Inputs& inputs() {
        if (takes_top_ && !top_)
            top_.emplace(inputs_, goal_.depth(shape_));
        return takes_top_ ? top_->inputs : inputs_;
    }

    Images images_modulo(const SplitPrime& prime, std::optional<ImageSource>& source,
                         zp::Parts first) {
        return parts_.images_modulo(prime, source, std::move(first));
    }

    /// Whether the images give a guess that the goal accepts.
    bool succeeds_with(Crt& crt) {
        if (!completes_guesses(crt))
            return false;
        enter_stage("proving the result");
        parts_.doubt_shape();
        takes_top_ = false; // If the proof fails, only whole images can show the true shape.
        return goal_.accept(shape_, std::exchange(guesses_, Candidates(guesses_.size())));
    }

private:
    /// From the highest multiplicity down, since the simple part is the one that may be spared.
    bool completes_guesses(Crt& crt) {
        for (std::size_t i = guesses_.size(); i-- > 0;) {
            if (!parts_.is_lifted(i) || guesses_[i])
                continue;
            const std::optional<std::vector<Integer>> found =
                crt.fractions(i, goal_.likely_top(shape_, i));
            if (!found)
                return i == 0 && goal_.need(shape_) == Need::all_but_first &&
                       division_beats_more_primes();
            guesses_[i] = normalised(inputs_.ring, parts_.polynomial_of(i, *found));
        }
        return true;
    }

    /// P_1 is likely to need twice as many primes again.
    bool division_beats_more_primes() const {
        double divisor_bits = 0;
        for (std::size_t i = 1; i < guesses_.size(); ++i)
            divisor_bits += approx(poly::height_bits(*guesses_[i])) * shape_.labels[i];
        return division_beats(2 * approx(parts_.images_taken()), inputs_, shape_, parts_.terms(),
                              divisor_bits);
    }

    const Inputs& inputs_;
    Goal& goal_;
    const Shape shape_;
    ModularParts parts_;
    Candidates guesses_;
    bool takes_top_;
    std::optional<TopTerms> top_;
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
    std::optional<Attempt> attempt;
    PrimeLoop loop(inputs.ring.field, most_primes(inputs), [&](zp::PrimeStream& primes, Crt& crt) {
        enter_stage("working modulo primes");
        const SplitPrime prime(inputs.ring.field, primes);
        zp::Parts parts = std::exchange(first, {});
        std::optional<ImageSource> source;
        if (parts.empty())
            source.emplace(crt.primes() == 0 ? inputs : attempt->inputs(), prime, random);
        if (crt.primes() == 0) {
            if (source)
                parts = goal.split(prime.field, source->first(0), nullptr);
            Shape shape(parts);
            if (goal.is_settled_by(shape))
                return false;
            crt = Crt(goal.expected_bits(shape));
            attempt.emplace(inputs, goal, random, std::move(shape));
            if (!inputs.grading.univariate && attempt->takes_top())
                source.emplace(attempt->inputs(), prime, random);
        }
        crt.add_prime(prime.field, attempt->images_modulo(prime, source, std::move(parts)));
        return !goal.is_abandoned;
    });
    loop.run_to_proof([&] { return attempt->succeeds_with(loop.crt) || goal.is_abandoned; });
}

} // namespace ginac_sqfree::modular
