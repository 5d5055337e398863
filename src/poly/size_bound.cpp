#include "poly/size_bound.h"

#include "poly/linear.h"

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::poly {
namespace {

/// Estimates stop here: every limit is far below.
constexpr double saturation = 1e30;

double capped(double x) {
    return std::min(x, saturation);
}

} // namespace

double terms_of_power(double terms, double exponent) {
    const double steps = std::min(terms - 1, exponent);
    double count = 1;
    for (std::size_t i = 1; approx(i) <= steps && count < saturation; ++i)
        count *= (terms - 1 + exponent - steps + approx(i)) / approx(i);
    return count;
}

SizeBound::SizeBound(const Ring& ring, const Polynomial& a, bool is_raised)
    : least_total_(saturation), choices_(approx(a.size())),
      bits_(is_raised ? log2_of(one_norm(a)) : approx(height_bits(a) + bit_length(a.size() - 1))),
      powers_per_term_(approx(a.powers().size()) / approx(a.size())),
      field_degree_(approx(ring.field.degree())) {
    bool is_algebraic = false;
    for (std::size_t i = 0; i < a.size(); ++i) {
        double total = 0;
        for (const Power power : a.monomial(i)) {
            double& degree = degrees_[power.variable()];
            degree = std::max(degree, approx(power.exponent()));
            total += approx(power.exponent());
        }
        least_total_ = std::min(least_total_, total);
        most_total_ = std::max(most_total_, total);
        is_algebraic = is_algebraic || a.basis(i) != 0;
    }
    if (is_algebraic)
        bits_ += log2_of(ring.field.growth());
}

SizeBound::SizeBound(const Ring& ring, const Factors& factors) {
    for (const auto& [base, exponent] : factors)
        multiply(SizeBound(ring, *base, !is_one(exponent)).raised(exponent));
}

SizeBound SizeBound::raised(const Integer& exponent) const {
    const double e = bit_size(exponent) > 100 ? saturation : cln::double_approx(exponent);
    SizeBound power = *this;
    for (auto& [x, degree] : power.degrees_)
        degree = capped(degree * e);
    for (double* size :
         {&power.least_total_, &power.most_total_, &power.bits_, &power.powers_per_term_})
        *size = capped(*size * e);
    power.choices_ = capped(terms_of_power(terms(), e));
    return power;
}

void SizeBound::multiply(const SizeBound& other) {
    for (const auto& [x, degree] : other.degrees_)
        degrees_[x] += degree;
    least_total_ += other.least_total_;
    most_total_ += other.most_total_;
    choices_ = capped(choices_ * other.choices_);
    bits_ += other.bits_;
    powers_per_term_ += other.powers_per_term_;
    field_degree_ = std::max(field_degree_, other.field_degree_);
}

void SizeBound::add(const SizeBound& other) {
    choices_ = terms() + other.terms();
    for (const auto& [x, degree] : other.degrees_)
        degrees_[x] = std::max(degrees_[x], degree);
    least_total_ = std::min(least_total_, other.least_total_);
    most_total_ = std::max(most_total_, other.most_total_);
    bits_ = std::max(bits_, other.bits_) + std::log2(1 + std::exp2(-std::abs(bits_ - other.bits_)));
    powers_per_term_ = std::max(powers_per_term_, other.powers_per_term_);
}

SizeBound SizeBound::over(const SizeBound& other) const {
    SizeBound quotient = *this;
    const auto lower = [](double& size, double by) { size = std::max(0.0, size - by); };
    for (const auto& [x, degree] : other.degrees_)
        if (const auto own = quotient.degrees_.find(x); own != quotient.degrees_.end())
            lower(own->second, degree);
    lower(quotient.most_total_, other.most_total_);
    lower(quotient.bits_, other.bits_);
    quotient.least_total_ = std::min(least_total_, quotient.most_total_);
    return quotient;
}

double SizeBound::highest_exponent() const {
    double highest = 0;
    for (const auto& [x, degree] : degrees_)
        highest = std::max(highest, degree);
    return highest;
}

double SizeBound::terms() const {
    double box = 1;
    for (const auto& [x, degree] : degrees_)
        box = capped(box * (degree + 1));
    const double variables = approx(degrees_.size());
    const double by_total_degree =
        std::min(terms_of_power(variables + 1, most_total_),
                 terms_of_power(variables, most_total_) * (most_total_ - least_total_ + 1));
    return std::min(choices_, std::min(box, by_total_degree) * field_degree_);
}

double SizeBound::bytes_per_term() const {
    return 32 + bits_ / 8 + 8 * std::min(approx(degrees_.size()), powers_per_term_);
}

} // namespace ginac_sqfree::poly
