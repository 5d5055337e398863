#include "exact/image_arithmetic.h"

#include "poly/monomials.h"
#include "support/call.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::exact {
namespace {

using Value = ImageArithmetic::Value;
using Values = ImageArithmetic::Values;

/// The exponents of x that occur.
std::vector<std::size_t> support_of(const Value& a) {
    std::vector<std::size_t> exponents;
    for (std::size_t j = 0; j < a.coefficients.size(); ++j)
        if (a.coefficients[j])
            exponents.push_back(j);
    return exponents;
}

Values coefficient_at(const Value& a, std::size_t j) {
    return j < a.coefficients.size() ? a.coefficients[j] : nullptr;
}

Value trimmed(Value a) {
    while (!a.coefficients.empty() && !a.coefficients.back())
        a.coefficients.pop_back();
    return a;
}

} // namespace

ImageArithmetic::ImageArithmetic(const lift::Projection& projection, poly::Variable x,
                                 Budget& budget)
    : projection_(projection), field_(projection.field()), x_(x), budget_(budget),
      one_(kept(zp::Residues(projection.points(), 1))),
      guess_for_counting_(approx(limits::rootmult_products.most) / 2) {}

zp::Residues ImageArithmetic::blank() {
    if (spare_.empty())
        return zp::Residues(projection_.points());
    zp::Residues values = std::move(spare_.back());
    spare_.pop_back();
    return values;
}

Values ImageArithmetic::kept(zp::Residues values) {
    if (std::all_of(values.begin(), values.end(), [](zp::Residue each) { return each == 0; }))
        return nullptr;
    // There is always room for it, so that its return cannot throw.
    if (spare_.capacity() < spare_.size() + ++in_use_)
        spare_.reserve(2 * (spare_.size() + in_use_));
    return {new zp::Residues(std::move(values)), [this](zp::Residues* done) {
                --in_use_;
                spare_.push_back(std::move(*done));
                delete done;
            }};
}

Value ImageArithmetic::admit(const poly::Polynomial& a) {
    Value result{std::vector<Values>(poly::degree_in(a, x_) + 1), one_};
    for (std::size_t j = 0; j < result.coefficients.size(); ++j) {
        const poly::Polynomial coefficient = poly::coefficient_of(a, x_, j);
        budget_.spend(5 * approx(a.size()) +
                      (coefficient.is_zero() ? 0 : projection_.transform_cost()));
        if (!coefficient.is_zero())
            result.coefficients[j] = kept(projection_.values_of(coefficient));
    }
    return trimmed(std::move(result));
}

Value ImageArithmetic::term(const Value& a, poly::Exponent j, poly::Exponent shift) {
    Value result{std::vector<Values>(shift), a.scale};
    result.coefficients.push_back(coefficient_at(a, j));
    return trimmed(std::move(result));
}

Values ImageArithmetic::product(const Values& a, const Values& b) {
    if (!a || !b)
        return nullptr;
    if (a == one_ || b == one_)
        return a == one_ ? b : a;
    budget_.spend(projection_.product_cost());
    zp::Residues values = blank();
    field_.kernel.multiply(field_, values.data(), a->data(), b->data(), values.size());
    return kept(std::move(values));
}

Value ImageArithmetic::sum(const Value& a, const Value& b, const Integer& weight) {
    if (b.coefficients.empty())
        return a;
    budget_.spend(projection_.product_cost() + 100 * approx(degree(a) + degree(b)));
    zp::Residues weighted = blank();
    field_.kernel.scale(field_, weighted.data(), b.scale->data(), lift::residue_of(field_, weight),
                        weighted.size());
    const Values b_scale = kept(std::move(weighted));
    if (!b_scale)
        throw Inconclusive{};
    Value result{{}, one_};
    for (std::size_t j = 0; j <= std::max(degree(a), degree(b)); ++j) {
        const Values left = coefficient_at(a, j);
        const Values right = coefficient_at(b, j);
        checkpoint(left || right ? one_->size() / 2 : 10);
        if (!left || !right) {
            result.coefficients.push_back(left ? product(left, a.scale) : product(right, b_scale));
            continue;
        }
        budget_.spend(projection_.product_cost());
        zp::Residues values = blank();
        field_.kernel.multiply_add(field_, values.data(), left->data(), a.scale->data(),
                                   right->data(), b_scale->data(), values.size());
        result.coefficients.push_back(kept(std::move(values)));
    }
    return trimmed(std::move(result));
}

Value ImageArithmetic::times(const Value& a, const Value& b) {
    const std::vector<std::size_t> exponents = support_of(b);
    if (support_of(a).size() < exponents.size())
        return times(b, a);
    if (exponents.empty())
        return {};
    check_product(a, b);
    Value result;
    for (const std::size_t j : exponents) {
        Value addend{std::vector<Values>(j), product(a.scale, product(b.scale, b.coefficients[j]))};
        if (!addend.scale)
            throw Inconclusive{};
        addend.coefficients.insert(addend.coefficients.end(), a.coefficients.begin(),
                                   a.coefficients.end());
        result = sum(addend, result, 1);
    }
    return result;
}

Values ImageArithmetic::scaled(const Value& a, std::size_t j) {
    Values values = product(a.scale, coefficient_at(a, j));
    if (!values)
        throw Inconclusive{};
    return values;
}

Value ImageArithmetic::power(const Value& base, poly::Exponent exponent) {
    budget_.spend(2 * bit_length(exponent) * projection_.product_cost());
    zp::Residues values = blank();
    values = *one_;
    zp::Residues scratch(values.size());
    zp::multiply_by_power(field_, values, *scaled(base, 0), exponent, scratch);
    return {{kept(std::move(values))}, one_};
}

Value ImageArithmetic::quotient(const Value& a, const Value& divisor) {
    return cancel({a, {}}, divisor).numerator;
}

PairOf<Value> ImageArithmetic::cancel(const PairOf<Value>& a, const Value& divisor) {
    budget_.spend(2 * projection_.transform_cost());
    zp::Residues values = blank();
    values = *scaled(divisor, 0);
    if (!field_.invert_all(values))
        throw Inconclusive{};
    const Values inverse = kept(std::move(values));
    return {{a.numerator.coefficients, product(a.numerator.scale, inverse)},
            {a.denominator.coefficients, product(a.denominator.scale, inverse)}};
}

double ImageArithmetic::least_terms(const Value& a, std::size_t j) {
    budget_.spend(projection_.transform_cost());
    return approx(projection_.least_terms(*scaled(a, j)));
}

double ImageArithmetic::least_terms(const Value& a) {
    double terms = 0;
    for (const std::size_t j : support_of(a))
        terms += least_terms(a, j);
    return terms;
}

double ImageArithmetic::guess_terms(const Value& a) {
    const std::vector<std::size_t> exponents = support_of(a);
    return approx(exponents.size()) * least_terms(a, exponents[exponents.size() / 2]);
}

void ImageArithmetic::check_product(const Value& a, const Value& b) {
    const double guess = guess_terms(a) * guess_terms(b);
    most_products_ = std::max(most_products_, guess);
    const bool is_by_one_coefficient = support_of(b).size() == 1;
    // The many products by a single coefficient grow steadily. The few others are always counted.
    if (is_by_one_coefficient && guess < guess_for_counting_)
        return;
    const double products = least_terms(a) * least_terms(b);
    limits::rootmult_products.check(products);
    most_products_ = std::max(most_products_, products);
    if (is_by_one_coefficient)
        guess_for_counting_ =
            guess * std::clamp(approx(limits::rootmult_products.most) / products, 1.1, 2.0);
}

} // namespace ginac_sqfree::exact
