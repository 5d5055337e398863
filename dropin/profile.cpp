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

/// GiNaC has no public way to ask for a function's rules.
struct Registry : GiNaC::function {
    using function::registered_functions;
};
struct Rules : GiNaC::function_options {
    static constexpr auto on_expand = &Rules::expand_f;
    static constexpr auto on_power = &Rules::power_f;
};

/// Whether expanding the function or raising it to a power may rewrite it. GiNaC's elimination does
/// both. The rule of log acts only under an option that the elimination does not set.
bool has_rules(const ex& e) {
    const GiNaC::function_options& options =
        Registry::registered_functions()[GiNaC::ex_to<GiNaC::function>(e).get_serial()];
    return options.*Rules::on_power != nullptr ||
           (options.*Rules::on_expand != nullptr && !GiNaC::is_the_function<GiNaC::log_SERIAL>(e));
}

/// Whether it is a symbol, a monomial or an expanded polynomial over Z, which normal leaves alone.
bool is_plain_argument(const ex& argument, const Profile& profile) {
    return profile.is_over_q() && !profile.has_pole() &&
           (profile.numerator.terms == 0 ||
            (!profile.has_fraction && profile.is_expanded && GiNaC::is_a<GiNaC::add>(argument)));
}

class Profiler {
public:
    explicit Profiler(bool enters_functions) : enters_functions_(enters_functions) {}

    Profile run(const ex& e) {
        multiply(e, 1, profile_.numerator, profile_.denominator, false);
        return profile_;
    }

private:
    /// Multiplies the sides by e^k.
    void multiply(const ex& e, double k, Side& numerator, Side& denominator, bool is_in_sum) {
        const GiNaC::basic& object = expr::object_of(e);
        const std::type_info& type = typeid(object);
        if (has_class<GiNaC::symbol>(type)) {
            multiply_by_symbol(e, k, numerator, is_in_sum);
        } else if (has_class<GiNaC::mul>(type)) {
            note_number(expr::overall_number(e));
            for (const auto& [base, exponent] : expr::pairs_of(e))
                multiply_by_power(base, exponent, k, numerator, denominator, is_in_sum);
        } else if (has_class<GiNaC::power>(type)) {
            multiply_by_power(expr::base_of(e), expr::exponent_of(e), k, numerator, denominator,
                              is_in_sum);
        } else if (has_class<GiNaC::add>(type)) {
            multiply_by_sum(e, k, numerator, denominator, is_in_sum);
        } else if (has_class<GiNaC::numeric>(type)) {
            note_number(e);
        } else if (GiNaC::is_a<GiNaC::symbol>(e)) {
            multiply_by_symbol(e, k, numerator, is_in_sum);
            profile_.has_derived_symbol |=
                !has_class<GiNaC::realsymbol>(type) && !has_class<GiNaC::possymbol>(type);
        } else if (has_class<GiNaC::constant>(type)) {
            multiply_by_atom(Coefficients::plain, k, numerator);
        } else if (has_class<GiNaC::function>(type) &&
                   e.return_type() == GiNaC::return_types::commutative) {
            multiply_by_atom(kind_of_function(e), k, numerator);
        } else {
            note(Coefficients::other);
        }
    }

    /// The profile of what stands inside an atom. Its symbols' classes count for the whole.
    Profile inside_atom(const ex& e, bool enters_functions) {
        Profile inner = Profiler(enters_functions).run(e);
        profile_.has_derived_symbol |= inner.has_derived_symbol;
        return inner;
    }

    /// A function of a function is never plain. Stopping there keeps the profiles cheap that
    /// normal takes on each level of nested functions.
    Coefficients kind_of_function(const ex& e) {
        const bool is_plain =
            enters_functions_ && !has_rules(e) && std::all_of(e.begin(), e.end(), [&](const ex& a) {
                return is_plain_argument(a, inside_atom(a, false));
            });
        return is_plain ? Coefficients::plain : Coefficients::atoms;
    }

    Coefficients kind_of_power(const ex& base, const ex& exponent) {
        if (inside_atom(base, false).coefficients == Coefficients::other ||
            inside_atom(exponent, false).coefficients == Coefficients::other ||
            exponent.info(GiNaC::info_flags::integer))
            return Coefficients::other;
        if (!exponent.is_equal(GiNaC::numeric(1, 2)) || !GiNaC::is_a<GiNaC::numeric>(base) ||
            !base.info(GiNaC::info_flags::integer))
            return Coefficients::atoms;
        profile_.radicands.insert(base);
        return Coefficients::plain;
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

    void multiply_by_power(const ex& base, const ex& exponent, double k, Side& numerator,
                           Side& denominator, bool is_in_sum) {
        if (expr::kind_of(exponent) != expr::Kind::number ||
            !is_immediate(expr::value_of(exponent)))
            return multiply_by_atom(kind_of_power(base, exponent), k,
                                    exponent.info(GiNaC::info_flags::negative) ? denominator
                                                                               : numerator);
        if (is_zero(expr::value_of(exponent)))
            return note(Coefficients::other);
        const double own = approx(immediate_value(expr::value_of(exponent)));
        multiply(base, k * std::abs(own), own > 0 ? numerator : denominator,
                 own > 0 ? denominator : numerator, is_in_sum);
    }

    void multiply_by_sum(const ex& sum, double k, Side& numerator, Side& denominator,
                         bool is_in_sum) {
        profile_.is_expanded &= !is_in_sum;
        note_number(expr::overall_number(sum));
        Side common;
        SymbolBits raised = 0;
        double excess = 0; // Of a term's numerator over its denominator, in degree.
        double terms = expr::overall_number(sum).is_zero() ? 0 : 1;
        for (const auto& [term, coefficient] : expr::pairs_of(sum)) {
            if (profile_.coefficients == Coefficients::other)
                return;
            note_number(coefficient);
            Side of_term;
            const double before = common.degree;
            multiply(term, 1, of_term, common, true);
            excess = std::max(excess, of_term.degree - (common.degree - before));
            terms += 1 + of_term.terms;
            raised |= of_term.raised_symbols;
        }
        const double degree = excess + common.degree;
        include(numerator, {degree, degree, terms, raised | common.raised_symbols}, k, is_in_sum);
        include(denominator, common, k, is_in_sum);
    }

    static void include(Side& side, const Side& factor, double k, bool is_in_sum) {
        side.degree += k * factor.degree;
        side.expanded_degree = std::max(side.expanded_degree, factor.expanded_degree);
        side.raised_symbols |= factor.raised_symbols;
        side.terms += factor.terms * (is_in_sum ? k : 1);
    }

    void note_number(const ex& number) {
        const cln::cl_N& value = expr::value_of(number);
        if (!is_rational(value)) {
            note(GiNaC::ex_to<GiNaC::numeric>(number).is_crational() ? Coefficients::plain
                                                                     : Coefficients::other);
            profile_.radicands.insert(-1);
        }
        profile_.has_fraction |= !is_integer(value);
    }

    const bool enters_functions_;
    Profile profile_;
};

} // namespace

Profile profile_of(const ex& e) {
    return Profiler(true).run(e);
}

bool is_ginac_symbol(const ex& e) {
    return GiNaC::is_a<GiNaC::symbol>(e) && !profile_of(e).has_derived_symbol;
}

} // namespace ginac_sqfree::dropin
