#include "structure/forecast/measure.h"

#include "lift/point_schedule.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::structure {
namespace {

using poly::Extent;
using zp::Residues;

constexpr std::size_t most_counting_points = 1 << 21;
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

    bool has_enough_terms() {
        for (Base& base : bases_)
            if (!sketches_[base.number].built)
                base.least.terms = 1;
        for (lift::PointSchedule schedule(most_counting_points); !schedule.is_over();) {
            projection_.aim(schedule.points());
            double terms = 0;
            for (Base& base : bases_)
                if (!sketches_[base.number].built)
                    terms += count_terms(base);
            if (is_past_limit())
                return true;
            schedule.record(terms);
        }
        for (const Base& base : bases_)
            sketches_[base.number].extent.terms = base.least.terms;
        return false;
    }

    double count_terms(Base& base) {
        Extent& least = base.least;
        least.terms =
            std::max(least.terms, approx(projection_.least_terms(values_of(base.number))));
        least.powers_per_term =
            least_powers_per_term(ring_, sketches_[base.number].extent, least.terms);
        return least.terms;
    }

    /// An image that wraps around shows too low a degree, and too few distinct ones. Any other
    /// shows the true degree, which becomes the sketch's bound.
    void find_degrees(Base& base) {
        Extent& bounds = sketches_[base.number].extent;
        const auto image_under = [&](poly::Exponents weights, double bound) {
            projection_.aim(static_cast<std::size_t>(std::min(bound + 1, most_degree_points)),
                            std::move(weights));
            zp::Poly image = projection_.field().transform_back(values_of(base.number));
            zp::trim(image);
            if (image.empty())
                throw Inconclusive{};
            return image;
        };
        const zp::Poly total = image_under(poly::Exponents(ring_.variables, 1), bounds.most_total);
        const auto lowest =
            std::find_if(total.begin(), total.end(), [](zp::Residue c) { return c != 0; });
        base.least.most_total = approx(zp::degree(total));
        base.least.least_total = approx(total.size() - zp::count_terms(total));
        if (bounds.most_total < most_degree_points) {
            bounds.most_total = base.least.most_total;
            bounds.least_total = base.least.least_total = approx(lowest - total.begin());
        }
        base.least.degrees.clear();
        for (auto& [x, bound] : bounds.degrees) {
            poly::Exponents weights(ring_.variables);
            weights[x] = 1;
            const std::size_t degree = zp::degree(
                bounds.degrees.size() == 1 ? total : image_under(std::move(weights), bound));
            if (bound < most_degree_points)
                bound = approx(degree);
            if (degree > 0)
                base.least.degrees[x] = approx(degree);
        }
    }

    Residues values_of(std::size_t wanted) {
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
        return std::move(values[wanted]);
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
