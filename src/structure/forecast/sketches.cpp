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

/// The marker carries the folded image along.
Product multiple_of(Sketch& sketch, const poly::Rational& scale, const poly::Shared& folded) {
    sketch.folded = folded;
    return {scale, {{poly::Shared(folded, &sketch.marker), 1}}};
}

/// For the addends that a sketch keeps, which need no images.
Product without_images(Product product) {
    for (poly::Factor& factor : product.factors)
        factor.base = poly::Shared(poly::Shared(), factor.base.get());
    return product;
}

} // namespace

Sketches::Sketches(const poly::Ring& ring, const lift::Projection& projection, std::size_t steps,
                   Budget& budget)
    : ring_(ring), projection_(projection), budget_(budget), folding_(ring, steps, budget) {
    Random random;
    for (lift::Point& point : points_)
        point = lift::random_point(projection.field(), ring.variables, random);
}

Product Sketches::admit(const Product& value) {
    Product result{value.scale, {}};
    for (const auto& [base, exponent] : value.factors) {
        const Product kept = admit(base);
        result.include(kept.scale, exponent);
        for (const poly::Factor& factor : kept.factors)
            result.include(factor.base, exponent);
    }
    return result;
}

// A short sum is taken term by term, since its monomials recur and each costs a transform.
Product Sketches::admit(const poly::Shared& base) {
    constexpr std::size_t most_terms_apart = 12;
    budget_.spend(pass_cost(*base) + 10 * approx(ring_.variables));
    Sketch sketch;
    sketch.built = base;
    sketch.extent = poly::Extent(ring_, *base, true);
    for (std::size_t i = 0; i < points_.size(); ++i)
        sketch.values[i] = projection_.value_at(points_[i], *base);
    if (base->size() > 1 && base->size() <= most_terms_apart)
        for (std::size_t i = 0; i < base->size(); ++i) {
            Polynomial monomial;
            monomial.add_term(1, base->basis(i), base->monomial(i));
            Product addend = monomial.is_integer() ? Product() : admit(poly::share(monomial));
            addend.scale = addend.scale * base->coefficient(i);
            if (!poly::is_integer(addend.scale))
                throw Inconclusive{};
            sketch.addends.push_back(without_images(std::move(addend)));
        }
    Product kept = keep(std::move(sketch), folding_.image_of(*base));
    if (kept.is_zero())
        throw Inconclusive{};
    return kept;
}

Product Sketches::expanded_sum(const std::vector<Product>& addends) {
    const zp::Field& field = projection_.field();
    const poly::Integer denominator = common_denominator(addends);
    Sketch total;
    Polynomial total_folded;
    for (const Product& addend : addends) {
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
            folded = folding_.times_power(std::move(folded), *base.folded.lock(), exponent);
            for (std::size_t i = 0; i < values.size(); ++i)
                values[i] = field.mul(values[i], field.pow(base.values[i], exponent));
        }
        budget_.spend(pass_cost(folded));
        total_folded = poly::sum({{&total_folded, 1}, {&folded, 1}});
        for (std::size_t i = 0; i < values.size(); ++i)
            total.values[i] = field.add(total.values[i], values[i]);
        const poly::Extent extent = guess_size(addend.factors).extent();
        if (total.addends.empty())
            total.extent = extent;
        else
            total.extent.add(extent);
        total.addends.push_back(without_images({weight, addend.factors}));
    }
    if (!total_folded.is_zero())
        total.extent.bits = poly::Extent(folding_.ring(), total_folded, true).bits;
    Product result = keep(std::move(total), std::move(total_folded));
    result.scale = result.scale / denominator;
    return result;
}

Product Sketches::keep(Sketch sketch, Polynomial folded) {
    const zp::Field& field = projection_.field();
    const auto [first, second] = sketch.values;
    if (first == 0 && second == 0 && folded.is_zero())
        return {0, {}};
    if (first == second && folded.is_integer())
        return {folded.coefficient(0), {}};
    if (first == 0)
        throw Inconclusive{};
    const zp::Residue ratio = field.mul(second, field.inverse(first));
    Sketch* unused_twin = nullptr;
    for (auto [known, end] = by_ratio_.equal_range(ratio); known != end; ++known) {
        budget_.spend(100);
        Sketch& other = sketches_[known->second];
        const poly::Shared image = other.folded.lock();
        const bool is_equal = other.values == sketch.values;
        if (!image) {
            unused_twin = is_equal ? &other : unused_twin;
            continue;
        }
        if (is_equal)
            return multiple_of(other, 1, image);
        if (folded.is_zero() || image->is_zero())
            throw Inconclusive{};
        // The factor between them may also be irrational.
        const poly::Rational scale = poly::Rational(poly::lead_of(folded)) / poly::lead_of(*image);
        if (field.mul(first, lift::residue_of(field, cln::denominator(scale))) ==
            field.mul(other.values[0], lift::residue_of(field, cln::numerator(scale))))
            return multiple_of(other, scale, image);
    }
    if (unused_twin != nullptr)
        return multiple_of(*unused_twin, 1, poly::share(std::move(folded)));
    by_ratio_.emplace(ratio, sketches_.size());
    sketch.marker = Polynomial(1, 0, sketches_.size() + 1);
    return multiple_of(sketches_.emplace_back(std::move(sketch)), 1,
                       poly::share(std::move(folded)));
}

poly::SizeBound Sketches::guess_size(const poly::Factors& factors) const {
    poly::SizeBound bound(ring_);
    for (const poly::Factor& factor : factors)
        bound.multiply(sketches_[number_of(factor)].extent, factor.exponent);
    return bound;
}

double Sketches::least_bits(const Sketch& sketch) const {
    const poly::Shared known = sketch.built ? sketch.built : sketch.folded.lock();
    return known->is_zero() ? 0 : sketch.extent.bits - poly::log2_of(poly::signed_content(*known));
}

} // namespace ginac_sqfree::structure
