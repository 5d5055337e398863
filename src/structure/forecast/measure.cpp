#include "structure/forecast/measure.h"

#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::structure {
namespace {

using poly::Extent;
using zp::Residues;

constexpr std::size_t fewest_counting_points = 1 << 10;
constexpr std::size_t most_counting_points = 1 << 22;
constexpr double most_degree_points = 1 << 20;

/// So many terms within these bounds have at least this many variables on average. Of total degree
/// at most d in v variables, binomial(v, j) * binomial(d, j) monomials have j of them.
double least_powers_per_term(const poly::Ring& ring, const Extent& bounds, double terms) {
    const double variables = approx(bounds.degrees.size());
    double powers = 0;
    double with_j = approx(ring.field.degree());
    double left = terms - with_j;
    for (std::size_t j = 0; left > 0 && j < bounds.degrees.size(); ++j) {
        powers += left;
        with_j *=
            (variables - approx(j)) * (bounds.most_total - approx(j)) / approx((j + 1) * (j + 1));
        left -= with_j;
    }
    return powers / terms;
}

class Measure {
public:
    Measure(const poly::Ring& ring, Sketches& sketches, lift::Projection& projection,
            Budget& budget)
        : ring_(ring), sketches_(sketches), projection_(projection), budget_(budget) {}

    /// Counting comes first, since it clears most suspects that are not past the limit.
    bool run(const poly::Factors& factors) {
        for (const poly::Factor& factor : factors) {
            const std::size_t number = Sketches::number_of(factor);
            Base& base =
                bases_.emplace_back(Base{number, factor.exponent, sketches_[number].extent});
            base.least.bits = sketches_.least_bits(sketches_[number]);
        }
        if (!is_past_limit() || !has_enough_terms())
            return false;
        for (Base& base : bases_)
            if (!sketches_[base.number].built)
                find_degrees(base);
        return is_past_limit();
    }

private:
    struct Base {
        std::size_t number;
        poly::Integer exponent;
        Extent least;
    };

    bool is_past_limit() const {
        poly::SizeBound bound(ring_);
        for (const Base& base : bases_)
            bound.multiply(base.least, base.exponent);
        return !limits::expansion_bytes.allows(bound.bytes());
    }

    /// Takes more points for as long as they show more terms.
    bool has_enough_terms() {
        bool grows = true;
        for (std::size_t points = fewest_counting_points; grows && points <= most_counting_points;
             points *= 8) {
            projection_.aim(points);
            grows = false;
            for (Base& base : bases_) {
                const Sketch& sketch = sketches_[base.number];
                if (sketch.built)
                    continue;
                const double terms = approx(zp::count_terms(image_of(base.number)));
                grows = grows || points == fewest_counting_points || terms > 1.1 * base.least.terms;
                base.least.terms = terms;
                base.least.powers_per_term = least_powers_per_term(ring_, sketch.extent, terms);
            }
            if (is_past_limit())
                return true;
        }
        for (const Base& base : bases_)
            if (!grows)
                sketches_[base.number].extent.terms = base.least.terms;
        return false;
    }

    /// An image that wraps around shows too low a degree, and too few distinct ones.
    void find_degrees(Base& base) {
        const Extent& bounds = sketches_[base.number].extent;
        const auto image_under = [&](poly::Exponents weights, double bound) {
            projection_.aim(static_cast<std::size_t>(std::min(bound + 1, most_degree_points)),
                            std::move(weights));
            return image_of(base.number);
        };
        const zp::Poly total = image_under(poly::Exponents(ring_.variables, 1), bounds.most_total);
        const auto lowest =
            std::find_if(total.begin(), total.end(), [](zp::Residue c) { return c != 0; });
        base.least.most_total = approx(zp::degree(total));
        base.least.least_total = bounds.most_total < most_degree_points
                                     ? approx(lowest - total.begin())
                                     : approx(total.size() - zp::count_terms(total));
        base.least.degrees.clear();
        for (const auto& [x, bound] : bounds.degrees) {
            poly::Exponents weights(ring_.variables);
            weights[x] = 1;
            const std::size_t degree = zp::degree(
                bounds.degrees.size() == 1 ? total : image_under(std::move(weights), bound));
            if (degree > 0)
                base.least.degrees[x] = approx(degree);
        }
    }

    /// Not zero.
    zp::Poly image_of(std::size_t wanted) {
        const std::vector<std::size_t> last_use = pay_for(wanted);
        const zp::Field& field = projection_.field();
        std::vector<Residues> values(wanted + 1);
        Residues scratch(projection_.points());
        for (std::size_t i = 0; i <= wanted; ++i) {
            if (last_use[i] == 0)
                continue;
            const Sketch& sketch = sketches_[i];
            values[i] = sketch.built ? projection_.values_of(*sketch.built)
                                     : Residues(projection_.points(), 0);
            for (const poly::Product& addend : sketch.addends) {
                Residues product(projection_.points(), 1);
                for (const poly::Factor& factor : addend.factors)
                    zp::multiply_by_power(field, product, values[Sketches::number_of(factor)],
                                          cln::cl_I_to_ulong(factor.exponent), scratch);
                field.kernel.add_scaled(field, values[i].data(), product.data(),
                                        lift::residue_of(field, cln::numerator(addend.scale)),
                                        product.size());
            }
            for_bases(sketch, [&](std::size_t number, const poly::Integer& /*exponent*/) {
                if (last_use[number] == i)
                    values[number] = Residues();
            });
        }
        zp::Poly image = field.transform_back(std::move(values[wanted]));
        zp::trim(image);
        if (image.empty())
            throw Inconclusive{};
        return image;
    }

    /// Spends the cost of an image, and gives each sketch's last user: 0 if it is not needed.
    std::vector<std::size_t> pay_for(std::size_t wanted) {
        std::vector<std::size_t> last_use(wanted + 1);
        last_use[wanted] = wanted + 1;
        double cost = projection_.transform_cost() + approx(wanted + ring_.variables);
        for (std::size_t i = wanted + 1; i-- > 0;) {
            if (last_use[i] == 0)
                continue;
            const Sketch& sketch = sketches_[i];
            if (sketch.built)
                cost += projection_.transform_cost() +
                        sketch.extent.terms * (30 + sketch.extent.bits / 32);
            cost += 2 * approx(sketch.addends.size()) * projection_.product_cost();
            for_bases(sketch, [&](std::size_t number, const poly::Integer& exponent) {
                last_use[number] = std::max(last_use[number], i);
                cost += 1.5 * approx(poly::bit_size(exponent)) * projection_.product_cost();
            });
        }
        budget_.spend(cost);
        return last_use;
    }

    template <class Use>
    static void for_bases(const Sketch& sketch, Use use) {
        for (const poly::Product& addend : sketch.addends)
            for (const poly::Factor& factor : addend.factors)
                use(Sketches::number_of(factor), factor.exponent);
    }

    const poly::Ring& ring_;
    Sketches& sketches_;
    lift::Projection& projection_;
    Budget& budget_;
    std::vector<Base> bases_;
};

} // namespace

bool is_shown_past_limit(const poly::Ring& ring, const poly::Factors& factors, Sketches& sketches,
                         lift::Projection& projection, Budget& budget) {
    try {
        return Measure(ring, sketches, projection, budget).run(factors);
    } catch (const Inconclusive&) {
        return false;
    }
}

} // namespace ginac_sqfree::structure
