#include "gcd/expansion_size.h"

#include "modular/images/point_schedule.h"
#include "modular/images/projection.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/size_bound.h"
#include "poly/termwise.h"
#include "support/limits.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace ginac_sqfree::gcd {
namespace {

/// In a product of polynomials in different variables no two terms meet.
bool are_in_different_variables(const poly::Ring& ring, const poly::Factors& factors) {
    std::vector<bool> is_taken(ring.variables);
    for (const auto& [base, exponent] : factors) {
        const poly::Exponents degrees = poly::degrees(ring, *base);
        for (std::size_t x = 0; x < degrees.size(); ++x) {
            if (degrees[x] > 0 && is_taken[x])
                return false;
            is_taken[x] = is_taken[x] || degrees[x] > 0;
        }
    }
    return true;
}

/// Without monomial factors and common strides, which would crowd the terms into few places.
poly::Factors deflated(const poly::Ring& ring, poly::Factors factors) {
    std::vector<poly::Strides> strides;
    poly::Exponents common(ring.variables);
    for (const poly::Factor& factor : factors) {
        strides.emplace_back(ring, *factor.base);
        for (std::size_t x = 0; x < common.size(); ++x)
            common[x] = std::gcd(common[x], strides.back().axes[x].stride);
    }
    for (std::size_t i = 0; i < factors.size(); ++i) {
        for (std::size_t x = 0; x < common.size(); ++x)
            strides[i].axes[x].stride = common[x];
        if (!strides[i].is_trivial())
            factors[i].base = poly::share(strides[i].deflate(*factors[i].base));
    }
    return factors;
}

/// Each factor costs a transform, which takes longer than a product of two short ones.
poly::Factors with_short_ones_joined(const poly::Ring& ring, const poly::Factors& factors) {
    constexpr std::size_t most_pairs = 5000;
    poly::Factors joined;
    for (const poly::Factor& factor : factors)
        if (!joined.empty() && joined.back().exponent == factor.exponent &&
            joined.back().base->size() * factor.base->size() <= most_pairs)
            joined.back().base =
                poly::share(poly::multiply(ring, *joined.back().base, *factor.base));
        else
            joined.push_back(factor);
    return joined;
}

/// About the bits that a factor adds to the coefficients: ||a^e|| >= ||a||^e in the 2-norm.
double typical_bits(const poly::Ring& ring, const poly::Polynomial& a) {
    if (!ring.field.is_rational())
        return poly::Extent(ring, a, true).bits;
    if (const std::size_t height = poly::height_bits(a); height > 60)
        return approx(height);
    double squares = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        squares += std::pow(cln::double_approx(a.coefficient(i)), 2);
    return std::log2(squares) / 2;
}

} // namespace

bool has_more_terms_than(const poly::Ring& ring, const poly::Factors& factors, double terms) {
    double most = 1;
    bool has_power = false;
    for (const auto& [base, exponent] : factors) {
        most = std::min(most * approx(base->size()), 1e30);
        has_power = has_power || !is_one(exponent);
    }
    if (!has_power &&
        (most <= terms || (ring.field.is_rational() && are_in_different_variables(ring, factors))))
        return most > terms;

    const poly::Factors bases = with_short_ones_joined(ring, deflated(ring, factors));
    if (poly::is_expanded(bases))
        return approx(bases[0].base->size()) > terms;
    modular::Projection projection(ring);
    const std::size_t most_points = zp::Field::transform_length(
        static_cast<std::size_t>(std::max(1.25 * terms, std::min(4 * terms, 1e6))) + 1);
    for (modular::PointSchedule schedule(most_points); !schedule.is_over();) {
        projection.aim_at_terms(schedule.points());
        zp::Residues values(projection.points(), 1);
        zp::Residues scratch(values.size());
        for (const auto& [base, exponent] : bases)
            zp::multiply_by_power(projection.field(), values, projection.values_of(*base),
                                  cln::cl_I_to_ulong(exponent), scratch);
        const double shown = approx(projection.least_terms(std::move(values)));
        if (shown > terms)
            return true;
        schedule.record(shown);
    }
    return false;
}

bool is_too_large(const poly::Ring& ring, const poly::Factors& factors) {
    if (limits::expansion_bytes.allows(poly::expansion_bytes(ring, factors)))
        return false;
    double term_bytes = 48;
    for (const auto& [base, exponent] : factors)
        term_bytes += cln::double_approx(exponent) * typical_bits(ring, *base) / 8;
    return has_more_terms_than(ring, factors, approx(limits::expansion_bytes.most) / term_bytes);
}

} // namespace ginac_sqfree::gcd
