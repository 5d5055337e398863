#include "expr/write/numerical.h"

#include "expr/access.h"
#include "expr/message.h"
#include "expr/precision.h"
#include "field/principal_value.h"
#include "poly/monomials.h"
#include "support/call.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;
using roots::Complex;

/// For the roundings of a term's factors and of the sum of the terms.
constexpr roots::Bits spare_bits = 64;
constexpr roots::Bits most_spare_bits = 100'000;

std::optional<Complex> evaluated(const ex& e, roots::Bits bits) try {
    const Precision precision(bits * 31 / 100 + 1);
    const ex value = e.evalf();
    return kind_of(value) == Kind::number ? std::optional(value_of(value)) : std::nullopt;
} catch (...) { // What GiNaC throws for too many digits is no std::exception.
    return std::nullopt;
}

bool is_extreme(const cln::cl_R& x) {
    return !cln::zerop(x) && std::abs(roots::log_size(x)) > most_argument_bits;
}

/// CLN writes out a huge argument to reduce it, and a tiny one to sum its series.
bool has_extreme_argument(const ex& e) {
    const bool takes_arguments = GiNaC::is_a<GiNaC::function>(e) || kind_of(e) == Kind::power;
    return std::any_of(e.begin(), e.end(), [&](const ex& part) {
        checkpoint(10'000);
        if (has_extreme_argument(part))
            return true;
        const std::optional<Complex> z =
            takes_arguments ? evaluated(part, spare_bits) : std::nullopt;
        return z && (is_extreme(cln::realpart(*z)) || is_extreme(cln::imagpart(*z)));
    });
}

/// The bits that very large or small parts may cost, as in cos(10^100) and sin(Pi+exp(-200)).
/// Without them, two precisions can agree on a wrong value.
roots::Bits bits_at_stake(const ex& e) {
    constexpr double most = most_spare_bits;
    checkpoint(10'000);
    roots::Bits bits = 0;
    for (const ex& part : e)
        bits = std::max(bits, bits_at_stake(part));
    if (kind_of(e) == Kind::number) // A fraction may be close to a special value.
        return static_cast<roots::Bits>(
            std::min(most, std::max(roots::log_size(value_of(e.numer())),
                                    roots::log_size(value_of(e.denom())))));
    const std::optional<Complex> value = evaluated(e, bits + spare_bits);
    return value && !cln::zerop(*value)
               ? std::max(bits, static_cast<roots::Bits>(
                                    std::min(most, std::abs(roots::log_size(*value)))))
               : bits;
}

/// An argument may cancel, so the precision is raised until two values agree.
Complex value_of_constant(const ex& e, roots::Bits bits) {
    Complex last = 0;
    const roots::Bits first = has_extreme_argument(e) ? most_spare_bits : 2 * bits_at_stake(e);
    // CLN rounds a precision up to whole words, so each differs from the last by more than one.
    for (roots::Bits spare = first; spare < most_spare_bits; spare += spare + 70) {
        const std::optional<Complex> value = evaluated(e, bits + 8 + spare);
        if (!value)
            break;
        const Complex z = roots::with_precision(*value, bits + spare_bits);
        if (roots::log_size(z - std::exchange(last, z)) < roots::log_size(z) - approx(bits))
            return z;
    }
    refuse(e, "has no numerical value to enough digits; substitute a number for it");
}

} // namespace

std::optional<Complex> numerical_value(const ex& e, roots::Bits bits) {
    return has_extreme_argument(e) ? std::nullopt : evaluated(e, bits + 2 * bits_at_stake(e));
}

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
