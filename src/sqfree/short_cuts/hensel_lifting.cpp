// If g = Q P + R with R = 0 modulo m, then P + (R / Q mod P) divides g modulo m^2.
#include "sqfree/short_cuts/hensel_lifting.h"

#include "modular/images/residue.h"
#include "modular/rational_reconstruction.h"
#include "zp/gcd.h"

namespace ginac_sqfree::sqfree {

using poly::Dense;

HenselFactor::HenselFactor(const zp::Field& field, Dense g, const zp::Poly& factor)
    : field_(field), g_(std::move(g)), modulus_(field.p), factor_(factor.begin(), factor.end()) {}

/// Modulo the prime by Euclid's algorithm, and from there by one step of Newton's method.
void HenselFactor::update_inverse(const Dense& cofactor, poly::MonicDivisor& by_factor) {
    if (inverse_.empty()) {
        zp::Poly unit = modular::residues_of(field_, cofactor);
        zp::trim(unit);
        const zp::Poly inverse =
            zp::inverse_mod(field_, unit, modular::residues_of(field_, factor_)).value();
        return inverse_.assign(inverse.begin(), inverse.end());
    }
    Dense correction = by_factor.remainder(poly::multiply(cofactor, inverse_));
    for (Integer& coefficient : correction)
        coefficient = -coefficient;
    correction[0] = correction[0] + 2;
    inverse_ = by_factor.remainder(poly::multiply(correction, inverse_));
}

void HenselFactor::raise_to(std::size_t exponent, const Dense& g) {
    if (exponent <= exponent_)
        return;
    Divisor next(cln::expt_pos(Integer(field_.p), Integer(exponent)));
    Dense rest = poly::reduced(g, next);
    raise_to((exponent + 1) / 2, rest);

    poly::MonicDivisor by_factor(factor_, modulus_);
    update_inverse(by_factor.remainder(poly::MonicDivisor(factor_, next).divide(rest)), by_factor);
    for (Integer& coefficient : rest)
        coefficient = modulus_.exact_quotient(coefficient).value();
    const Dense step = by_factor.remainder(poly::multiply(rest, inverse_));
    for (std::size_t i = 0; i < step.size(); ++i)
        factor_[i] = factor_[i] + step[i] * modulus_.value();
    exponent_ = exponent;
    modulus_ = std::move(next);
}

std::optional<Dense> HenselFactor::guess() const {
    return modular::guess_fractions(factor_.size() - 1, modulus_.value(), 1,
                                    [&](std::size_t i, const Integer& denominator) {
                                        return modulus_.least_remainder(factor_[i] * denominator);
                                    });
}

} // namespace ginac_sqfree::sqfree
