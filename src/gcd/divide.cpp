#include "gcd/divide.h"

#include "modular/images/point_schedule.h"
#include "modular/images/projection.h"
#include "support/limits.h"

#include <utility>

namespace ginac_sqfree::gcd {
namespace {

using poly::Polynomial;

/// If b divides a, the quotient has at least so many terms.
std::size_t least_quotient_terms(const modular::Projection& projection, const Polynomial& a,
                                 const Polynomial& b) {
    const zp::Field& field = projection.field();
    zp::Residues values = projection.values_of(b);
    if (!field.invert_all(values))
        return 0;
    field.kernel.multiply(field, values.data(), values.data(), projection.values_of(a).data(),
                          values.size());
    return projection.least_terms(std::move(values));
}

/// The image of a true quotient is no longer than that of a. Any other fills all places.
bool may_divide(modular::Projection& projection, const Polynomial& a, const Polynomial& b,
                const modular::Weights& weights) {
    const std::size_t length = modular::degree_under(weights, a) + 1;
    projection.aim(length + 1, poly::Exponents(weights.begin(), weights.end()));
    return least_quotient_terms(projection, a, b) <= length;
}

void check_quotient_size(modular::Projection& projection, const Polynomial& a,
                         const Polynomial& b) {
    constexpr std::size_t most_points = 1 << 23;
    for (modular::PointSchedule schedule(most_points); !schedule.is_over();) {
        projection.aim_at_terms(schedule.points());
        const std::size_t terms = least_quotient_terms(projection, a, b);
        limits::expansion_bytes.check(approx(terms * poly::quotient_term_bytes(2)));
        schedule.record(approx(terms));
    }
}

} // namespace

std::optional<poly::Quotient> divide_within_limit(const poly::Ring& ring, const Polynomial& a,
                                                  const Polynomial& b,
                                                  const modular::Weights* weights,
                                                  const poly::Watch& watch) {
    if (const std::optional<double> break_even = multimodular_break_even(ring, a, b)) {
        // The first prime may show a quotient far sparser than expected. That prime is paid for,
        // so only a clear gain is worth starting again.
        bool is_sparse = false;
        std::optional<poly::Quotient> found =
            divide_multimodular(ring, a, b, [&](std::size_t terms) {
                is_sparse = 2 * approx(terms) < *break_even;
                return !is_sparse;
            });
        if (!is_sparse)
            return found;
    }
    bool is_counted = false;
    bool is_refuted = false;
    return poly::divide(ring, a, b, [&](std::size_t terms) {
        if (watch && !watch(terms))
            return false;
        if (terms > poly::usual_factor_terms(a) && !std::exchange(is_counted, true)) {
            modular::Projection projection(ring);
            is_refuted = weights != nullptr && !may_divide(projection, a, b, *weights);
            if (!is_refuted)
                check_quotient_size(projection, a, b);
        }
        return !is_refuted;
    });
}

} // namespace ginac_sqfree::gcd
