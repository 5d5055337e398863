#include "exact/forecast.h"

#include "lift/images/point_schedule.h"

namespace ginac_sqfree::exact {

void check_on_images(const poly::Ring& ring, poly::Variable x, poly::Exponent s,
                     const std::function<void(ImageArithmetic&)>& steps) {
    constexpr std::size_t most_residues = 1 << 21; // In one polynomial.
    Budget budget(1.2e9);
    lift::Projection projection(ring);
    try {
        for (lift::PointSchedule schedule(most_residues / s); !schedule.is_over();) {
            // The true steps divide out algebraic constants, and these do not.
            projection.aim_at_monomials(schedule.points());
            ImageArithmetic images(projection, x, budget);
            steps(images);
            schedule.record(images.most_products());
        }
    } catch (const Inconclusive&) {
        return;
    }
}

} // namespace ginac_sqfree::exact
