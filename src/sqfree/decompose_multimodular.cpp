// Square-free decomposition from many primes and points: the method for any input.
#include "sqfree/methods.h"

#include "gcd/divide.h"
#include "modular/lifting.h"
#include "modular/normalise.h"
#include "modular/rational_reconstruction.h"
#include "poly/multiply.h"
#include "poly/product.h"
#include "sqfree/steps_modular.h"

#include <numeric>

namespace ginac_sqfree::sqfree {
namespace {

using poly::Polynomial;

// Why an accepted result is right. The pieces multiply back to f exactly. The first image keeps the
// degree of f, hence of each piece, and its radical has the degree that the pieces have together.
// So the image of their product is square-free. A repeated or shared factor would show there.
class Decomposition final : public modular::Goal {
public:
    Decomposition(const modular::Inputs& inputs, const Polynomial& f, formula method)
        : inputs_(inputs), f_(f), method_(method) {}

    zp::Parts split(const zp::Field& field, modular::ImageSet images,
                    const modular::Shape* expected) const override {
        const std::size_t n = inputs_.grading.inputs[0].degree;
        if (zp::degree(images[0]) < n)
            return decompose_top(field, images[0], n, expected->total_degree, expected->labels);
        return expected == nullptr ? decompose(field, images[0], method_)
                                   : decompose_like(field, images[0], expected->labels);
    }

    std::size_t depth(const modular::Shape& shape) const override {
        return depth_of_top(shape.total_degree, shape.labels);
    }

    bool is_luckier(const modular::Shape& shape, const modular::Shape& other) const override {
        return shape.total_degree > other.total_degree;
    }

    bool is_settled_by(const modular::Shape& shape) override {
        pieces.clear();
        return shape.total_degree == inputs_.grading.inputs[0].degree;
    }

    modular::Need need(const modular::Shape& shape) const override {
        return shape.labels.size() > 1 && shape.labels[0] == 1 ? modular::Need::all_but_first
                                                               : modular::Need::all;
    }

    /// A primitive perfect power shows its base's top coefficient, which halves the primes needed.
    Integer likely_top(const modular::Shape& shape, std::size_t /*part*/) const override {
        Integer root;
        const bool is_known = shape.labels.size() == 1 && inputs_.ring.field.is_rational() &&
                              cln::rootp(cln::abs(top()), shape.labels[0], &root);
        return is_known ? root : 1;
    }

    std::size_t expected_bits(const modular::Shape& shape) const override {
        if (!inputs_.ring.field.is_rational())
            return 0;
        return modular::expected_modulus_bits(
            inputs_.digits[0].height_bits(), is_one(likely_top(shape, 0)) ? bit_size(top()) : 0,
            std::accumulate(shape.labels.begin(), shape.labels.end(), std::size_t{0}));
    }

    bool accept(const modular::Shape& shape, modular::Candidates candidates) override {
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
            total_degree += modular::degree_under(inputs_.grading.weights, *piece.base);
        return total_degree == shape.total_degree;
    }

    Pieces pieces; ///< None if f is square-free.

private:
    const Integer& top() const { return f_.coefficient(inputs_.grading.inputs[0].top_term); }

    /// An exact division gives P_1 and proves the product at once.
    bool derive_simple_part() {
        const poly::Ring& ring = inputs_.ring;
        Polynomial repeated(1);
        for (const Piece& piece : pieces)
            repeated = poly::multiply(ring, repeated, poly::power(ring, *piece.base, piece.k));
        repeated = modular::normalised(ring, std::move(repeated));
        const poly::Watch watch = [&](std::size_t terms) {
            // Short of cancellation, each pair of terms would make a term of f.
            return terms * repeated.size() <= f_.size() + 1000 || !gives_up();
        };
        std::optional<poly::Quotient> simple =
            gcd::divide_within_limit(ring, f_, repeated, &inputs_.grading.weights, watch);
        if (!simple || simple->numerator.is_constant())
            return false;
        pieces.insert(pieces.begin(),
                      {poly::share(modular::normalised(ring, std::move(simple->numerator))), 1});
        return true;
    }

    const modular::Inputs& inputs_;
    const Polynomial& f_;
    formula method_;
};

} // namespace

Pieces decompose_multimodular(const poly::Ring& ring, const Polynomial& f, formula method,
                              const modular::OnLongPart& on_long_part, zp::Parts first) {
    Random random;
    const modular::Inputs inputs(ring, {&f}, random);
    // What the short cuts leave mostly needs further primes, for the factors or for the proof.
    if (!first.empty())
        inputs.digits[0].expect(modular::DigitTable::uses_without_table);
    Decomposition goal(inputs, f, method);
    if (!inputs.grading.univariate)
        goal.on_long_part = on_long_part;
    modular::lift(inputs, goal, random, std::move(first));
    return goal.is_abandoned ? Pieces() : std::move(goal.pieces);
}

} // namespace ginac_sqfree::sqfree
