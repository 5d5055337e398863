#include "profile.h"

#include "expr/access.h"
#include "integer/integer.h"

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::dropin {
namespace {

using GiNaC::ex;

template <class Class>
bool has_class(const std::type_info& type) {
    return &type == &typeid(Class);
}

/// Its arguments are expanded polynomials over Z, which normal and expand leave alone.
bool is_plain_function(const ex& e) {
    return !expr::is_exp(e) && std::all_of(e.begin(), e.end(), [](const ex& argument) {
        const Profile inner = profile_of(argument);
        return inner.is_over_q() && !inner.has_pole() && !inner.has_derived_symbol &&
               (GiNaC::is_a<GiNaC::numeric>(argument) || inner.above.terms == 0 ||
                (!inner.has_fraction && inner.is_expanded && GiNaC::is_a<GiNaC::add>(argument)));
    }) && GiNaC::is_a<GiNaC::power>(pow(e, 2));
}

Coefficients kind_of_power(const ex& base, const ex& exponent) {
    if (profile_of(base).coefficients == Coefficients::other ||
        profile_of(exponent).coefficients == Coefficients::other ||
        exponent.info(GiNaC::info_flags::integer))
        return Coefficients::other;
    const bool is_prime_root = exponent.is_equal(GiNaC::numeric(1, 2)) &&
                               GiNaC::is_a<GiNaC::numeric>(base) &&
                               base.info(GiNaC::info_flags::prime);
    return is_prime_root ? Coefficients::plain : Coefficients::atoms;
}

class Profiler {
public:
    Profile run(const ex& e) {
        multiply(e, 1, profile_.above, profile_.below, false);
        return profile_;
    }

private:
    /// Multiplies the sides by e^k.
    void multiply(const ex& e, double k, Side& above, Side& below, bool is_in_sum) {
        const GiNaC::basic& object = expr::object_of(e);
        const std::type_info& type = typeid(object);
        if (has_class<GiNaC::symbol>(type)) {
            multiply_by_symbol(e, k, above, is_in_sum);
        } else if (has_class<GiNaC::mul>(type)) {
            note_number(expr::overall_number(e));
            for (const auto& [base, exponent] : expr::pairs_of(e))
                multiply_by_power(base, exponent, k, above, below, is_in_sum);
        } else if (has_class<GiNaC::power>(type)) {
            multiply_by_power(expr::base_of(e), expr::exponent_of(e), k, above, below, is_in_sum);
        } else if (has_class<GiNaC::add>(type)) {
            multiply_by_sum(e, k, above, below, is_in_sum);
        } else if (has_class<GiNaC::numeric>(type)) {
            note_number(e);
        } else if (GiNaC::is_a<GiNaC::symbol>(e)) {
            multiply_by_symbol(e, k, above, is_in_sum);
            profile_.has_derived_symbol |=
                !has_class<GiNaC::realsymbol>(type) && !has_class<GiNaC::possymbol>(type);
        } else if (has_class<GiNaC::constant>(type)) {
            multiply_by_atom(Coefficients::plain, k, above);
        } else if (has_class<GiNaC::function>(type) &&
                   e.return_type() == GiNaC::return_types::commutative) {
            multiply_by_atom(is_plain_function(e) ? Coefficients::plain : Coefficients::atoms, k,
                             above);
        } else {
            note(Coefficients::other);
        }
    }

    void note(Coefficients kind) { profile_.coefficients = std::max(profile_.coefficients, kind); }

    void multiply_by_atom(Coefficients kind, double k, Side& side) {
        note(kind);
        side.degree += k;
    }

    void multiply_by_symbol(const ex& symbol, double k, Side& side, bool is_in_sum) {
        const SymbolBits bit = SymbolBits{1} << expr::serial_of(symbol) % 64;
        profile_.symbols |= bit;
        profile_.symbol_factors += is_in_sum ? 0 : 1;
        side.degree += k;
        side.raised_symbols |= is_in_sum && k > 8 ? bit : 0;
    }

    void multiply_by_power(const ex& base, const ex& exponent, double k, Side& above, Side& below,
                           bool is_in_sum) {
        if (expr::kind_of(exponent) != expr::Kind::number ||
            !is_immediate(expr::value_of(exponent)))
            return multiply_by_atom(kind_of_power(base, exponent), k,
                                    exponent.info(GiNaC::info_flags::negative) ? below : above);
        if (is_zero(expr::value_of(exponent)))
            return note(Coefficients::other);
        const double own = approx(immediate_value(expr::value_of(exponent)));
        multiply(base, k * std::abs(own), own > 0 ? above : below, own > 0 ? below : above,
                 is_in_sum);
    }

    void multiply_by_sum(const ex& sum, double k, Side& above, Side& below, bool is_in_sum) {
        profile_.is_expanded &= !is_in_sum;
        note_number(expr::overall_number(sum));
        Side denominator;
        SymbolBits raised = 0;
        double excess = 0; // Of a term's numerator over its denominator, in degree.
        double terms = expr::overall_number(sum).is_zero() ? 0 : 1;
        for (const auto& [term, coefficient] : expr::pairs_of(sum)) {
            if (profile_.coefficients == Coefficients::other)
                return;
            note_number(coefficient);
            Side numerator;
            const double before = denominator.degree;
            multiply(term, 1, numerator, denominator, true);
            excess = std::max(excess, numerator.degree - (denominator.degree - before));
            terms += 1 + numerator.terms;
            raised |= numerator.raised_symbols;
        }
        const double degree = excess + denominator.degree;
        include(above, {degree, degree, terms, raised | denominator.raised_symbols}, k, is_in_sum);
        include(below, denominator, k, is_in_sum);
    }

    static void include(Side& side, const Side& factor, double k, bool is_in_sum) {
        side.degree += k * factor.degree;
        side.expanded_degree = std::max(side.expanded_degree, factor.expanded_degree);
        side.raised_symbols |= factor.raised_symbols;
        side.terms += factor.terms * (is_in_sum ? k : 1);
    }

    void note_number(const ex& number) {
        const cln::cl_N& value = expr::value_of(number);
        if (!is_rational(value))
            note(GiNaC::ex_to<GiNaC::numeric>(number).is_crational() ? Coefficients::plain
                                                                     : Coefficients::other);
        profile_.has_fraction |= !is_integer(value);
    }

    Profile profile_;
};

} // namespace

Profile profile_of(const ex& e) {
    return Profiler().run(e);
}

} // namespace ginac_sqfree::dropin
