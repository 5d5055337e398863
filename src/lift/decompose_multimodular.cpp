#include "lift/decompose_multimodular.h"

#include "lift/divide.h"
#include "lift/lifting.h"
#include "lift/normalise.h"
#include "poly/multiply.h"
#include "poly/product.h"

namespace ginac_sqfree::lift {
namespace {

using poly::Polynomial;

// Why an accepted result is right. The pieces multiply back to f exactly. The first image keeps the
// degree of f, hence of each piece, and its radical has the degree that the pieces have together.
// So the image of their product is square-free. A repeated or shared factor would show there.
class Decomposition final : public Goal {
public:
    Decomposition(const Inputs& inputs, const Polynomial& f, zp::StepB step_b,
                  UnivariateMethod in_one_variable)
        : inputs_(inputs), f_(f), step_b_(step_b), in_one_variable_(in_one_variable) {}

    zp::Parts split(const zp::Field& field, ImageSet images, const Shape* expected) const override {
        return expected == nullptr ? zp::decompose(field, images[0], step_b_)
                                   : zp::decompose_like(field, images[0], expected->labels);
    }

    bool is_luckier(std::size_t total_degree, std::size_t other) const override {
        return total_degree > other;
    }

    bool is_settled_by(const Shape& shape) override {
        pieces.clear();
        return shape.total_degree == inputs_.grading.inputs[0].degree;
    }

    bool can_derive_first(const Shape& shape) const override {
        return shape.labels.size() > 1 && shape.labels[0] == 1;
    }

    std::optional<Candidates> guess_from(const Shape& shape,
                                         const std::vector<const Support*>& supports,
                                         std::size_t most_degree, Random& random) const override {
        if (in_one_variable_ == nullptr)
            return std::nullopt;
        return guess_by_substitution(inputs_.grading.inputs[0], shape.labels, supports, most_degree,
                                     in_one_variable_, random);
    }

    bool accept(const Shape& shape, Candidates candidates) override {
        const bool derives = !candidates[0];
        pieces.clear();
        pieces.reserve(candidates.size());
        for (std::size_t i = derives ? 1 : 0; i < candidates.size(); ++i)
            pieces.push_back({poly::share(std::move(*candidates[i])), shape.labels[i]});
        if (derives ? !derive_simple_part()
                    : !multiplies_back(inputs_.ring, f_, inputs_.grading.inputs[0].degrees,
                                       inputs_.digits[0], pieces))
            return false;
        std::size_t total_degree = 0;
        for (const Piece& piece : pieces)
            total_degree += degree_under(inputs_.grading.weights, *piece.base);
        return total_degree == shape.total_degree;
    }

    Pieces pieces; ///< None if f is square-free.

private:
    /// An exact division gives P_1 and proves the product at once.
    bool derive_simple_part() {
        const poly::Ring& ring = inputs_.ring;
        Polynomial repeated(1);
        for (const Piece& piece : pieces)
            repeated = poly::multiply(ring, repeated, poly::power(ring, *piece.base, piece.k));
        repeated = normalised(ring, std::move(repeated));
        const poly::Watch watch = [&](std::size_t terms) {
            // Short of cancellation, each pair of terms would make a term of f.
            if (on_long_part && terms * repeated.size() > f_.size() + 1000)
                on_long_part();
            return true;
        };
        std::optional<poly::Quotient> simple =
            divide_within_limit(ring, f_, repeated, &inputs_.grading.weights, watch);
        if (!simple || simple->numerator.is_constant())
            return false;
        pieces.insert(pieces.begin(),
                      {poly::share(normalised(ring, std::move(simple->numerator))), 1});
        return true;
    }

    const Inputs& inputs_;
    const Polynomial& f_;
    zp::StepB step_b_;
    UnivariateMethod in_one_variable_;
};

} // namespace

Pieces decompose_multimodular(const poly::Ring& ring, const Polynomial& f, zp::StepB step_b,
                              UnivariateMethod in_one_variable, const OnLongPart& on_long_part,
                              zp::Parts first) {
    Random random;
    const Inputs inputs(ring, {&f}, random);
    // What the short cuts leave mostly needs further primes, for the factors or for the proof.
    if (!first.empty())
        inputs.digits[0].expect(DigitTable::uses_without_table);
    Decomposition goal(inputs, f, step_b, in_one_variable);
    if (!inputs.grading.univariate)
        goal.on_long_part = on_long_part;
    lift(inputs, goal, random, std::move(first));
    return std::move(goal.pieces);
}

} // namespace ginac_sqfree::lift
