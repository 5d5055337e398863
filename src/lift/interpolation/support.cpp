#include "lift/interpolation/support.h"

#include "zp/recurrence.h"

namespace ginac_sqfree::lift {
namespace {

/// The monomials' values at the point, over that of the top monomial.
zp::Residues relative_values(const zp::Field& field, const Support& support, const Point& point) {
    zp::Residues values =
        times_monomials(field, support.monomials, point, zp::Residues(support.monomials.size(), 1));
    zp::scale(field, values, field.inverse(values.back()));
    values.pop_back();
    return values;
}

} // namespace

zp::Residues solve_coefficients(const zp::Field& field, const Support& support, Samples& samples,
                                std::size_t part, const Point& start, const Point& ratio,
                                bool checks) {
    const zp::Residues ratios = relative_values(field, support, ratio);
    zp::Residues coefficients = start == ratio ? ratios : relative_values(field, support, start);
    field.invert_all(coefficients);
    for (std::size_t j = 0; j + 1 < support.starts.size(); ++j) {
        const std::size_t first = support.starts[j];
        const std::size_t count = support.starts[j + 1] - first;
        const zp::Residues values = samples.column(part, j, count + checks);
        if (count == 0 && (!checks || values[0] == 0))
            continue;
        const std::optional<zp::Residues> weights =
            zp::solve_weights(field, {ratios.data() + first, count}, values);
        if (!weights)
            throw Unlucky{true};
        for (std::size_t i = 0; i < count; ++i)
            coefficients[first + i] = field.mul(coefficients[first + i], (*weights)[i]);
    }
    return coefficients;
}

} // namespace ginac_sqfree::lift
