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

/// Records a true division over the field, whose scale is 1.
void note_division(Span dividend, Span divisor, Divisions* record) {
    if (record != nullptr)
        record->push_back({dividend.size - divisor.size, divisor[degree(divisor)], 1});
}

/// A matrix that keeps its transforms from one product to the next.
class Multiplier {
public:
    Multiplier(const Field& field, StepMatrix steps) : matrix(std::move(steps)), field_(field) {}

    /// matrix * (a, b), given that both results have at most `size` coefficients.
    Column times(Span a, Span b, std::size_t size) {
        if (suits_schoolbook())
            return {schoolbook(matrix.upper, a, b, size), schoolbook(matrix.lower, a, b, size)};
        const std::size_t length = Field::transform_length(size);
        return times_values(field_.transform(a, length), field_.transform(b, length), size);
    }

    /// matrix * earlier, which spends the transforms of `earlier`.
    StepMatrix times(Multiplier earlier) {
        const std::size_t size = matrix.progress() + earlier.matrix.progress() + 1;
        const auto column = [&](Poly Cofactors::*entry) {
            if (suits_schoolbook())
                return times(earlier.matrix.upper.*entry, earlier.matrix.lower.*entry, size);
            return times_values(std::move(earlier.values_.upper.*entry),
                                std::move(earlier.values_.lower.*entry), size);
        };
        if (!suits_schoolbook())
            earlier.transform(size);
        Column u = column(&Cofactors::u);
        Column v = column(&Cofactors::v);
        return {{std::move(u.upper), std::move(v.upper)}, {std::move(u.lower), std::move(v.lower)}};
    }

    /// One division on the remainders, recorded in the matrix.
    void divide_once(Column& remainders) {
        const Poly q = quotient(field_, remainders.upper, remainders.lower);
        remainders.upper = remainder(field_, remainders.upper, remainders.lower, q);
        add_scaled(field_, matrix.upper.u, multiply(field_, q, matrix.lower.u), field_.neg(1));
        add_scaled(field_, matrix.upper.v, multiply(field_, q, matrix.lower.v), field_.neg(1));
        std::swap(remainders.upper, remainders.lower);
        std::swap(matrix.upper, matrix.lower);
        values_.upper.u.clear();
    }

    StepMatrix matrix;

private:
    bool suits_schoolbook() const {
        return !field_.has_transforms() || matrix.progress() < field_.kernel.transform_cutoff / 3;
    }

    Poly schoolbook(const Cofactors& row, Span a, Span b, std::size_t size) const {
        Poly result = product_slice(field_, row.u, a, 0, size);
        add_scaled(field_, result, product_slice(field_, row.v, b, 0, size), 1);
        return result;
    }

    /// A transform begins with all the shorter ones, so the longest so far serves for them too.
    void transform(std::size_t size) {
        const std::size_t length = Field::transform_length(size);
        const auto row = [&](const Cofactors& entries) -> Cofactors {
            return {field_.transform(entries.u, length), field_.transform(entries.v, length)};
        };
        if (values_.upper.u.size() < length)
            values_ = {row(matrix.upper), row(matrix.lower)};
    }

    Column times_values(Residues a, Residues b, std::size_t size) {
        transform(size);
        const std::size_t length = Field::transform_length(size);
        const Residue* const top = a.data();
        const auto row_times_column = [&](const Cofactors& row, Residues out) {
            field_.kernel.multiply_add(field_, out.data(), row.u.data(), top, row.v.data(),
                                       b.data(), length);
            out.resize(length);
            out = field_.transform_back(std::move(out));
            out.resize(size);
            trim(out);
            return out;
        };
        Poly upper = row_times_column(values_.upper, Residues(length));
        return {std::move(upper), row_times_column(values_.lower, std::move(a))};
    }

    const Field& field_;
    StepMatrix values_{{}, {}};
};

bool step_fits(Span a, Span b, std::size_t budget) {
    return b.size > 0 && a.size - b.size <= budget;
}

/// The budget, raised by up to half if the remainders after it then fit a transform of half the
/// length.
std::size_t fitted(std::size_t budget, std::size_t a_size) {
    const std::size_t size = a_size - budget;
    const std::size_t excess = size - std::min(size, Field::transform_length(size) / 2);
    return excess < budget / 2 ? budget + excess : budget;
}

/// As euclid_steps.
StepMatrix half_gcd(const Field& field, Span a, Span b, std::size_t budget, Divisions* record) {
    if (!step_fits(a, b, budget))
        return {};
    const std::size_t unread = degree(a) - std::min(degree(a), 2 * budget);
    a = a.after(unread);
    b = b.after(unread);
    if (budget <= field.kernel.half_gcd_cutoff)
        return euclid_steps(field, a, b, budget, record);

    const std::size_t first_budget = fitted((budget + 1) / 2, a.size);
    Multiplier first(field, half_gcd(field, a, b, first_budget, record));
    Column remainders = first.times(a, b, a.size - first.matrix.progress());
    if (!step_fits(remainders.upper, remainders.lower, budget - first.matrix.progress()))
        return std::move(first.matrix);
    if (first.matrix.progress() < first_budget) {
        note_division(remainders.upper, remainders.lower, record);
        first.divide_once(remainders);
    }
    Multiplier second(field, half_gcd(field, remainders.upper, remainders.lower,
                                      budget - first.matrix.progress(), record));
    return second.times(std::move(first));
}

/// A longer quotient is found faster by division than by cancelling two terms at a time.
constexpr std::size_t long_quotient = 8;

/// The last remainder that is not zero, for deg a >= deg b.
Poly last_remainder(const Field& field, Poly a, Poly b, Divisions* record) {
    while (!b.empty()) {
        const bool is_short = a.size() <= field.kernel.euclid_cutoff;
        if ((a.size() == b.size() && !is_short) || a.size() - b.size() > long_quotient) {
            note_division(a, b, record);
            a = remainder(field, a, b);
            std::swap(a, b);
        } else if (is_short) {
            return euclid_gcd(field, a, b, record);
        } else {
            // Going a quarter of the way twice spares the product of the two matrices.
            Multiplier steps(field, half_gcd(field, a, b, fitted(degree(a) / 4, a.size()), record));
            Column next = steps.times(a, b, a.size() - steps.matrix.progress());
            a = std::move(next.upper);
            b = std::move(next.lower);
        }
    }
    return a;
}

} // namespace

Poly gcd_multiple(const Field& field, Poly a, Poly b) {
    if (a.size() < b.size())
        std::swap(a, b);
    return last_remainder(field, std::move(a), std::move(b), nullptr);
}

// If R = c A - Q B, then res(A, B) = +- lc(B)^(deg A - deg R) res(B, R) / c^(deg B), with the sign
// of (-1)^(deg A deg B). Here deg A - deg R is the degree of Q plus that of the next quotient, and
// deg B is the sum of the degrees of all later quotients.
Residue resultant(const Field& field, Poly a, Poly b) {
    bool is_negated = a.size() < b.size() && degree(a) * degree(b) % 2 == 1;
    if (a.size() < b.size())
        std::swap(a, b);
    std::size_t n = degree(a);
    Divisions record;
    record.reserve(b.size());
    if (degree(last_remainder(field, std::move(a), std::move(b), &record)) > 0)
        return 0;
    Residue numerator = 1;
    Residue denominator = 1;
    Residue last_lead = 1;
    Residue scales = 1;
    for (const auto& [k, lead, scale] : record) {
        is_negated ^= n * (n - k) % 2 == 1;
        n -= k;
        numerator = field.mul(numerator, field.pow(field.mul(last_lead, lead), k));
        denominator = field.mul(denominator, field.pow(scales, k));
        last_lead = lead;
        scales = field.mul(scales, scale);
    }
    return field.mul(is_negated ? field.neg(numerator) : numerator, field.inverse(denominator));
}

Poly gcd(const Field& field, Poly a, Poly b) {
    return monic(field, gcd_multiple(field, std::move(a), std::move(b)));
}

// Euclid's algorithm ends with u a + v b = 0, so b / a = -u / v.
std::pair<Poly, Poly> lowest_terms(const Field& field, Span b, Span a, std::size_t degree) {
    auto [u, v] = half_gcd(field, a, b, degree, nullptr).lower;
    const Residue inverse = field.inverse(v.back());
    scale(field, u, field.neg(inverse));
    scale(field, v, inverse);
    return {std::move(u), std::move(v)};
}

std::optional<Poly> inverse_mod(const Field& field, const Poly& a, const Poly& m) {
    Poly cofactor;
    Residue divisor = 0;
    if (m.size() <= field.kernel.euclid_cutoff) {
        auto [v, common] = euclid_cofactor(field, m, a);
        if (common.size() > 1)
            return std::nullopt;
        cofactor = std::move(v);
        divisor = common[0];
    } else {
        StepMatrix steps = half_gcd(field, m, a, degree(m), nullptr);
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
