#include "field/principal_value.h"

#include "balls/refine.h"
#include "support/limits.h"

#include <vector>

namespace ginac_sqfree {
namespace {

using balls::Ball;

/// Liouville's bound, for an a in the subfield of degree d. a less its complex conjugate is an
/// algebraic integer of degree at most d^2, so it is 0 or its norm is at least 1.
double log_least_imaginary_part(const NumberField& field, const Algebraic& a, std::size_t d) {
    return -approx(d * d) * approx(bit_size(2 * field.growth() * sum_of_sizes(a))) - 2;
}

/// a^(1/index) at one working precision. `lower` has the values of the generators that a may hold.
Ball ball_root(const NumberField& field, const std::vector<Ball>& lower, const Algebraic& a,
               std::uint32_t index, balls::Bits bits) {
    Ball sum(0, bits);
    for (const auto& [basis, coordinate] : a) {
        Ball term(coordinate, bits);
        const std::vector<std::uint32_t> exponents = field.exponents_of(basis);
        for (std::size_t i = 0; i < lower.size(); ++i)
            if (exponents[i] > 0)
                term = term * pow(lower[i], exponents[i]);
        sum = sum + term;
    }
    const std::size_t degree = lower.size() < field.generators().size()
                                   ? field.generators()[lower.size()].stride
                                   : field.degree();
    if (sum.straddles_cut() && sum.im.size().log2 < log_least_imaginary_part(field, a, degree))
        sum = Ball(sum.re);
    return pow(sum, 1 / Rational(Integer(index)));
}

} // namespace

Ball principal_value(const NumberField& field, const Algebraic& a, std::uint32_t index,
                     balls::Bits bits) {
    const auto at = [&](balls::Bits own) {
        std::vector<Ball> values;
        for (const FieldGenerator& each : field.generators()) {
            const Algebraic radicand =
                each.is_nested() ? each.relation : Algebraic{{0, each.radicand}};
            values.push_back(each.is_general()
                                 ? each.value(own)
                                 : ball_root(field, values, radicand, each.index, own));
        }
        return ball_root(field, values, a, index, own);
    };
    return balls::accurate(at, bits, limits::branch_precision);
}

} // namespace ginac_sqfree
