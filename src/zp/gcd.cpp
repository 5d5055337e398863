// The half-gcd: quotients of total degree k depend only on the top 2k + 1 coefficients.
#include "zp/gcd.h"

#include "zp/divide.h"
#include "zp/euclid.h"
#include "zp/multiply.h"

namespace ginac_sqfree::zp {
namespace {

struct Column {
    Poly upper;
    Poly lower;
};

/// A matrix that keeps its transforms from one product to the next.
class Multiplier {
public:
    Multiplier(const Field& field, const StepMatrix& matrix) : field_(field), matrix_(matrix) {}

    /// matrix * (a, b), given that both results have at most `size` coefficients.
    Column times(Span a, Span b, std::size_t size) {
        if (matrix_.progress() < field_.kernel.transform_cutoff / 3)
            return {schoolbook(matrix_.upper, a, b, size), schoolbook(matrix_.lower, a, b, size)};
        const std::size_t length = Field::transform_length(size);
        if (upper_.u.size() != length) {
            upper_ = transformed(matrix_.upper, length);
            lower_ = transformed(matrix_.lower, length);
        }
        Residues a_values = field_.transform(a, length);
        const Residues b_values = field_.transform(b, length);
        const auto row_times_column = [&](const Cofactors& row, Residues out, const Residue* top) {
            field_.kernel.multiply_add(field_, out.data(), row.u.data(), top, row.v.data(),
                                       b_values.data(), length);
            out = field_.transform_back(std::move(out));
            out.resize(size);
            trim(out);
            return out;
        };
        const Residue* const top = a_values.data();
        Poly upper = row_times_column(upper_, Residues(length), top);
        return {std::move(upper), row_times_column(lower_, std::move(a_values), top)};
    }

private:
    Poly schoolbook(const Cofactors& row, Span a, Span b, std::size_t size) const {
        Poly result = product_slice(field_, row.u, a, 0, size);
        add_scaled(field_, result, product_slice(field_, row.v, b, 0, size), 1);
        return result;
    }
    Cofactors transformed(const Cofactors& row, std::size_t length) const {
        return {field_.transform(row.u, length), field_.transform(row.v, length)};
    }

    const Field& field_;
    const StepMatrix& matrix_;
    Cofactors upper_;
    Cofactors lower_;
};

/// One division on the remainders, recorded in the matrix.
void divide_once(const Field& field, Column& remainders, StepMatrix& matrix) {
    const Poly q = quotient(field, remainders.upper, remainders.lower);
    remainders.upper = remainder(field, remainders.upper, remainders.lower, q);
    add_scaled(field, matrix.upper.u, multiply(field, q, matrix.lower.u), field.neg(1));
    add_scaled(field, matrix.upper.v, multiply(field, q, matrix.lower.v), field.neg(1));
    std::swap(remainders.upper, remainders.lower);
    std::swap(matrix.upper, matrix.lower);
}

bool step_fits(Span a, Span b, std::size_t budget) {
    return b.size > 0 && a.size - b.size <= budget;
}

/// The share of the budget that is left for the second recursive call: about half, but less if
/// the remainders in between then fit a transform of half the length.
std::size_t second_budget(std::size_t a_size, std::size_t budget) {
    const std::size_t half = budget / 2;
    const std::size_t size = a_size - (budget - half);
    const std::size_t excess = size - std::min(size, Field::transform_length(size) / 2);
    return excess < half / 2 ? half - excess : half;
}

/// As euclid_steps.
StepMatrix half_gcd(const Field& field, Span a, Span b, std::size_t budget) {
    if (!step_fits(a, b, budget))
        return {};
    const std::size_t unread = degree(a) - std::min(degree(a), 2 * budget);
    a = a.after(unread);
    b = b.after(unread);
    if (budget <= field.kernel.half_gcd_cutoff)
        return euclid_steps(field, a, b, budget);

    const std::size_t first_budget = budget - second_budget(a.size, budget);
    StepMatrix first = half_gcd(field, a, b, first_budget);
    Column remainders = Multiplier(field, first).times(a, b, a.size - first.progress());
    if (!step_fits(remainders.upper, remainders.lower, budget - first.progress()))
        return first;
    if (first.progress() < first_budget)
        divide_once(field, remainders, first);
    const StepMatrix second =
        half_gcd(field, remainders.upper, remainders.lower, budget - first.progress());

    const std::size_t size = first.progress() + second.progress() + 1;
    Multiplier multiplier(field, second);
    Column u = multiplier.times(first.upper.u, first.lower.u, size);
    Column v = multiplier.times(first.upper.v, first.lower.v, size);
    return {{std::move(u.upper), std::move(v.upper)}, {std::move(u.lower), std::move(v.lower)}};
}

/// Without cofactors to build, plain Euclid stays ahead up to a higher degree.
bool suits_euclid(const Field& field, const Poly& a) {
    return a.size() <= 6 * field.kernel.half_gcd_cutoff;
}

/// A longer quotient is found faster by division than by cancelling two terms at a time.
constexpr std::size_t long_quotient = 8;

} // namespace

Poly gcd(const Field& field, Poly a, Poly b) {
    if (a.size() < b.size())
        std::swap(a, b);
    while (!b.empty()) {
        if (a.size() == b.size() || a.size() - b.size() > long_quotient) {
            a = remainder(field, a, b);
            std::swap(a, b);
        } else if (suits_euclid(field, a)) {
            return monic(field, euclid_gcd(field, a, b));
        } else {
            const StepMatrix steps = half_gcd(field, a, b, degree(a) / 2);
            Column next = Multiplier(field, steps).times(a, b, a.size() - steps.progress());
            a = std::move(next.upper);
            b = std::move(next.lower);
        }
    }
    return monic(field, std::move(a));
}

std::optional<Poly> inverse_mod(const Field& field, const Poly& a, const Poly& m) {
    Poly cofactor;
    Residue divisor = 0;
    if (suits_euclid(field, m)) {
        auto [v, common] = euclid_cofactor(field, m, a);
        if (common.size() > 1)
            return std::nullopt;
        cofactor = std::move(v);
        divisor = common[0];
    } else {
        StepMatrix steps = half_gcd(field, m, a, degree(m));
        if (steps.progress() < degree(m))
            return std::nullopt;
        divisor = field.add(product_slice(field, steps.upper.u, m, 0, 1)[0],
                            product_slice(field, steps.upper.v, a, 0, 1)[0]);
        cofactor = std::move(steps.upper.v);
    }
    scale(field, cofactor, field.inverse(divisor));
    return cofactor;
}

} // namespace ginac_sqfree::zp
