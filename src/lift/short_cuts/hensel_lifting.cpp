// If g = Q P + R with R = 0 modulo m, then P + (R / Q mod P) divides g modulo m^2.
#include "lift/short_cuts/hensel_lifting.h"

#include "lift/images/residue.h"
#include "lift/remainders/rational_reconstruction.h"
#include "support/call.h"
#include "zp/gcd.h"

namespace ginac_sqfree::lift {
namespace {

using poly::Dense;

/// Divides by the monic polynomial with these lower coefficients. The remainder is left in as many
/// places of a, and the quotient above them.
void divide_in_place(Dense& a, const Dense& divisor, const Divisor& modulus) {
    const std::size_t d = divisor.size();
    for (std::size_t i = a.size(); i-- > 0;) {
        checkpoint(d * (50 + bit_size(modulus.value()) / 4));
        a[i] = modulus.reduce(a[i]);
        for (std::size_t j = 0; i >= d && j < d; ++j)
            a[i - d + j] = a[i - d + j] - a[i] * divisor[j];
    }
}

Dense remainder(Dense a, const Dense& divisor, const Divisor& modulus) {
    divide_in_place(a, divisor, modulus);
    a.resize(divisor.size());
    return a;
}

} // namespace

HenselFactor::HenselFactor(const zp::Field& field, Dense g, const zp::Poly& factor)
    : field_(field), g_(std::move(g)), modulus_(field.p),
      factor_(factor.begin(), factor.end() - 1) {}

Dense HenselFactor::multiply(const Dense& a, const Dense& b) const {
    Dense product(a.size() + b.size() - 1);
    for (std::size_t i = 0; i < a.size(); ++i)
        for (std::size_t j = 0; j < b.size(); ++j)
            product[i + j] = is_zero(product[i + j]) ? a[i] * b[j] : product[i + j] + a[i] * b[j];
    return remainder(std::move(product), factor_, modulus_);
}

void HenselFactor::start_inverse(const Dense& cofactor) {
    const auto image_of = [&](const Dense& a) {
        zp::Poly image;
        image.reserve(a.size() + 1);
        for (const Integer& coefficient : a)
            image.push_back(residue_of(field_, coefficient));
        return image;
    };
    zp::Poly factor = image_of(factor_);
    factor.push_back(1);
    zp::Poly unit = image_of(cofactor);
    zp::trim(unit);
    const zp::Poly inverse = zp::inverse_mod(field_, unit, factor).value();
    inverse_.assign(inverse.begin(), inverse.end());
}

void HenselFactor::improve_inverse(const Dense& cofactor) {
    Dense correction = multiply(cofactor, inverse_);
    for (Integer& coefficient : correction)
        coefficient = -coefficient;
    correction[0] = correction[0] + 2;
    inverse_ = multiply(correction, inverse_);
}

void HenselFactor::raise_to(std::size_t exponent, const Dense& g) {
    if (exponent <= exponent_)
        return;
    Divisor next(cln::expt_pos(Integer(field_.p), Integer(exponent)));
    Dense rest;
    rest.reserve(g.size());
    for (const Integer& coefficient : g)
        rest.push_back(next.reduce(coefficient));
    raise_to((exponent + 1) / 2, rest);

    divide_in_place(rest, factor_, next);
    const Dense cofactor =
        remainder({rest.begin() + static_cast<std::ptrdiff_t>(factor_.size()), rest.end()}, factor_,
                  modulus_);
    if (inverse_.empty())
        start_inverse(cofactor);
    else
        improve_inverse(cofactor);
    rest.resize(factor_.size());
    for (Integer& coefficient : rest)
        coefficient = modulus_.exact_quotient(coefficient).value();
    const Dense step = multiply(rest, inverse_);
    for (std::size_t i = 0; i < factor_.size(); ++i)
        factor_[i] = factor_[i] + step[i] * modulus_.value();
    exponent_ = exponent;
    modulus_ = std::move(next);
}

std::optional<Dense> HenselFactor::guess() const {
    std::optional<RationalVector> found = guess_fractions(
        factor_.size(), modulus_.value(), 1, [&](std::size_t i, const Integer& denominator) {
            return modulus_.least_remainder(factor_[i] * denominator);
        });
    if (!found)
        return std::nullopt;
    found->numerators.push_back(found->denominator);
    return std::move(found->numerators);
}

} // namespace ginac_sqfree::lift
