#include "structure/forecast/measure.h"

#include "lift/point_schedule.h"
#include "structure/forecast/sketch_values.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::structure {
namespace {

using poly::Extent;

constexpr std::size_t most_counting_points = 1 << 21;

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
    Measure(const poly::Ring& ring, Sketches& sketches, lift::Projection& projection)
        : ring_(ring), sketches_(sketches), projection_(projection) {}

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
        for (const double points : {0x1p12, 0x1p16, 0x1p20}) {
            for (Base& base : bases_)
                if (!sketches_[base.number].built)
                    find_degrees(base, points);
            if (is_past_limit())
                return true;
        }
        return false;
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
            projection_.aim_at_terms(schedule.points());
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
    void find_degrees(Base& base, double most_points) {
        Extent& bounds = sketches_[base.number].extent;
        const auto image_under = [&](poly::Exponents weights, double bound) {
            projection_.aim(static_cast<std::size_t>(std::min(bound + 1, most_points)),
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
        if (bounds.most_total < most_points) {
            bounds.most_total = base.least.most_total;
            bounds.least_total = base.least.least_total = approx(lowest - total.begin());
        }
        base.least.degrees.clear();
        for (auto& [x, bound] : bounds.degrees) {
            poly::Exponents weights(ring_.variables);
            weights[x] = 1;
            const std::size_t degree = zp::degree(
                bounds.degrees.size() == 1 ? total : image_under(std::move(weights), bound));
            if (bound < most_points)
                bound = approx(degree);
            if (degree > 0)
                base.least.degrees[x] = approx(degree);
        }
    }

    zp::Residues values_of(std::size_t number) {
        budget_.spend(approx(ring_.variables));
        return structure::values_of(sketches_, number, projection_, budget_);
    }

    const poly::Ring& ring_;
    Sketches& sketches_;
    lift::Projection& projection_;
    Budget budget_{2e9};
    std::vector<Base> bases_;
};

} // namespace

bool is_shown_past_limit(const poly::Ring& ring, const poly::Factors& factors, Sketches& sketches,
                         lift::Projection& projection) {
    try {
        return Measure(ring, sketches, projection).run(factors);
    } catch (const Inconclusive&) {
        return false;
    }
}

} // namespace ginac_sqfree::structure
