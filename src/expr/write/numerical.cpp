#include "expr/write/numerical.h"

#include "expr/access.h"
#include "expr/message.h"
#include "expr/precision.h"
#include "field/principal_value.h"
#include "poly/monomials.h"
#include "support/call.h"

#include <cmath>
#include <utility>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using roots::Complex;

/// For the roundings of a term's factors and of the sum of the terms.
constexpr roots::Bits spare_bits = 64;

/// An argument may cancel, so the digits are raised until two values agree.
Complex value_of_constant(const ex& e, roots::Bits bits) {
    Complex last = 0;
    for (long spare_digits = 8; spare_digits < 10'000; spare_digits *= 2) {
        const Precision precision(bits * 31 / 100 + spare_digits);
        ex value = e;
        try {
            value = e.evalf();
        } catch (...) { // What GiNaC throws for too many digits is no std::exception.
        }
        if (kind_of(value) != Kind::number)
            break;
        const Complex z = roots::with_precision(value_of(value), bits + spare_bits);
        if (roots::log_size(z - std::exchange(last, z)) < roots::log_size(z) - approx(bits))
            return z;
    }
    refuse(e, "has no numerical value to enough digits; substitute a number for it");
}

} // namespace

roots::Approximate::Coefficients numerical_coefficients(const Generators& generators,
                                                        const poly::Polynomial& f, poly::Variable x,
                                                        roots::Bits bits) {
    const roots::Bits inner = bits + spare_bits;
    std::map<BasisIndex, Complex> elements{{0, 1}};
    std::map<poly::Variable, Complex> constants;
    roots::Approximate::Coefficients result(poly::degree_in(f, x) + 1, {0, -HUGE_VAL});
    for (std::size_t i = 0; i < f.size(); ++i) {
        checkpoint(static_cast<std::size_t>(bits));
        if (elements.count(f.basis(i)) == 0)
            elements[f.basis(i)] = roots::with_precision(
                principal_value(generators.ring.field, {{f.basis(i), 1}}, 1, inner), inner);
        Complex term = roots::with_precision(f.coefficient(i), inner) * elements[f.basis(i)];
        for (const poly::Power power : f.monomial(i)) {
            if (power.variable() == x)
                continue;
            if (constants.count(power.variable()) == 0)
                constants[power.variable()] =
                    value_of_constant(generators.list[power.variable()].written,
                                      bits + 8 + bit_length(poly::degree_in(f, power.variable())));
            term = term * cln::expt(constants[power.variable()], Integer(power.exponent()));
        }
        roots::Coefficient& sum = result[f.monomial(i).exponent_of(x)];
        sum.value = sum.value + term;
        const auto [low, high] = std::minmax({sum.log_bound, roots::log_size(term)});
        sum.log_bound = high + std::log2(1 + std::exp2(low - high));
    }
    for (roots::Coefficient& each : result)
        each.value = roots::with_precision(each.value, bits);
    return result;
}

} // namespace ginac_sqfree::expr
