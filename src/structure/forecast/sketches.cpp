#include "structure/forecast/sketches.h"

#include "poly/linear.h"
#include "poly/monomials.h"
#include "structure/expanded_sum.h"
#include "support/limits.h"

namespace ginac_sqfree::structure {
namespace {

using poly::Polynomial;
using poly::Product;

/// About the nanoseconds for a few passes over a.
double pass_cost(const Polynomial& a) {
    return 2000 + approx(a.size()) * (100 + approx(poly::height_bits(a)) / 16);
}

Product multiple_of(std::size_t number, const poly::Rational& scale) {
    return {scale, {{poly::share(Polynomial(1, 0, number + 1)), 1}}};
}

} // namespace

Sketches::Sketches(const poly::Ring& ring, const lift::Projection& projection, Budget& budget)
    : ring_(ring), projection_(projection), budget_(budget), folding_(ring, budget) {
    Random random;
    for (lift::Point& point : points_)
        point = lift::random_point(projection.field(), ring.variables, random);
}

Product Sketches::admit(const Product& value) {
    Product result{value.scale, {}};
    for (const auto& [base, exponent] : value.factors) {
        budget_.spend(pass_cost(*base) + approx(ring_.variables));
        const Product kept = keep(
            {base,
             {},
             poly::Extent(ring_, *base, true),
             folding_.image_of(*base),
             {projection_.value_at(points_[0], *base), projection_.value_at(points_[1], *base)}});
        if (kept.is_zero())
            throw Inconclusive{};
        result.include(kept.scale, exponent);
        for (const poly::Factor& factor : kept.factors)
            result.include(factor.base, exponent);
    }
    return result;
}

Product Sketches::expanded_sum(std::vector<Product> addends) {
    const zp::Field& field = projection_.field();
    const poly::Integer denominator = common_denominator(addends);
    Sketch total;
    for (Product& addend : addends) {
        if (addend.is_zero())
            continue;
        const poly::Integer weight = cln::numerator(addend.scale * denominator);
        Polynomial folded(weight);
        std::array<zp::Residue, 2> values{};
        values.fill(lift::residue_of(field, weight));
        for (const poly::Factor& factor : addend.factors) {
            if (factor.exponent > limits::exponent.most)
                throw Inconclusive{};
            const poly::Exponent exponent = cln::cl_I_to_ulong(factor.exponent);
            const Sketch& base = sketches_[number_of(factor)];
            budget_.spend(100 * approx(base.extent.degrees.size()));
            folded = folding_.times_power(std::move(folded), base.folded, exponent);
            for (std::size_t i = 0; i < values.size(); ++i)
                values[i] = field.mul(values[i], field.pow(base.values[i], exponent));
        }
        budget_.spend(pass_cost(folded));
        total.folded = poly::sum({{&total.folded, 1}, {&folded, 1}});
        for (std::size_t i = 0; i < values.size(); ++i)
            total.values[i] = field.add(total.values[i], values[i]);
        const poly::Extent extent = guess_size(addend.factors).extent();
        if (total.addends.empty())
            total.extent = extent;
        else
            total.extent.add(extent);
        total.addends.push_back({weight, std::move(addend.factors)});
    }
    if (!total.folded.is_zero())
        total.extent.bits = poly::Extent(folding_.ring(), total.folded, true).bits;
    Product result = keep(std::move(total));
    result.scale = result.scale / denominator;
    return result;
}

Product Sketches::keep(Sketch sketch) {
    const zp::Field& field = projection_.field();
    const auto [first, second] = sketch.values;
    if (first == 0 && second == 0 && sketch.folded.is_zero())
        return {0, {}};
    if (first == second && sketch.folded.is_integer())
        return {sketch.folded.coefficient(0), {}};
    if (first == 0)
        throw Inconclusive{};
    const zp::Residue ratio = field.mul(second, field.inverse(first));
    for (auto [known, end] = by_ratio_.equal_range(ratio); known != end; ++known) {
        const Sketch& other = sketches_[known->second];
        budget_.spend(100);
        if (other.values == sketch.values)
            return multiple_of(known->second, 1);
        if (sketch.folded.is_zero() || other.folded.is_zero())
            throw Inconclusive{};
        // The factor between them may also be irrational.
        const poly::Rational scale =
            poly::Rational(poly::lead_of(sketch.folded)) / poly::lead_of(other.folded);
        if (field.mul(first, lift::residue_of(field, cln::denominator(scale))) ==
            field.mul(other.values[0], lift::residue_of(field, cln::numerator(scale))))
            return multiple_of(known->second, scale);
    }
    by_ratio_.emplace(ratio, sketches_.size());
    sketches_.push_back(std::move(sketch));
    return multiple_of(sketches_.size() - 1, 1);
}

poly::SizeBound Sketches::guess_size(const poly::Factors& factors) const {
    poly::SizeBound bound(ring_);
    for (const poly::Factor& factor : factors)
        bound.multiply(sketches_[number_of(factor)].extent, factor.exponent);
    return bound;
}

double Sketches::least_bits(const Sketch& sketch) const {
    const Polynomial& known = sketch.built ? *sketch.built : sketch.folded;
    return known.is_zero() ? 0 : sketch.extent.bits - poly::log2_of(poly::signed_content(known));
}

} // namespace ginac_sqfree::structure
