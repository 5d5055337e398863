#include "modular/interpolation/support.h"

#include "zp/recurrence.h"

namespace ginac_sqfree::modular {

zp::Residues relative_values(const zp::Field& field, const Support& support, const Point& point) {
    zp::Residues values =
        times_monomials(field, support.monomials, point, zp::Residues(support.monomials.size(), 1));
    zp::scale(field, values, field.inverse(values.back()));
    values.pop_back();
    return values;
}

std::optional<Support> support_of(const ExponentCode& code, std::size_t variables,
                                  std::vector<std::vector<Offsets>> by_degree) {
    // No variable divides the factor, so the lowest offset of each is minus its top exponent.
    Offsets lowest(variables);
    for (std::size_t j = 0; j < by_degree.size(); ++j)
        for (Offsets& offsets : by_degree[j]) {
            if (!code.complete(by_degree.size() - j, offsets))
                return std::nullopt;
            for (std::size_t x = 0; x < variables; ++x)
                lowest[x] = std::min(lowest[x], offsets[x]);
        }
    by_degree.push_back({Offsets(variables)});
    Support support;
    for (const std::vector<Offsets>& monomials : by_degree) {
        support.starts.push_back(support.monomials.size());
        for (const Offsets& offsets : monomials) {
            for (poly::Variable x = 0; x < variables; ++x)
                support.monomials.push_power(x,
                                             static_cast<poly::Exponent>(offsets[x] - lowest[x]));
            support.monomials.end_term(1);
        }
    }
    return support;
}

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

} // namespace ginac_sqfree::modular
