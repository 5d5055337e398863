#include "expr/branches.h"

#include "expr/access.h"
#include "integer/integer.h"
#include "support/call.h"

#include <cln/complex.h>
#include <cln/real.h>
#include <ginac/ginac.h>

#include <algorithm>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;

bool is_integer_number(const ex& e) {
    return kind_of(e) == Kind::number && is_integer(value_of(e));
}

/// The bits that the numbers in a power of e gain with each step of the exponent.
double bits_per_power(const ex& e) {
    if (kind_of(e) == Kind::sum) // GiNaC takes the content out.
        return bits_per_power(e.integer_content());
    if (kind_of(e) == Kind::power && kind_of(exponent_of(e)) == Kind::number)
        return bits_per_power(base_of(e)) * cln::double_approx(cln::abs(value_of(exponent_of(e))));
    if (kind_of(e) != Kind::number || e.is_zero() || !e.info(GiNaC::info_flags::crational))
        return 0;
    const auto& number = GiNaC::ex_to<GiNaC::numeric>(e);
    const cln::cl_N top = number.numer().to_cl_N();
    return log2_of(cln::the<Integer>(cln::abs(cln::realpart(top)) + cln::abs(cln::imagpart(top)))) +
           log2_of(cln::the<Integer>(number.denom().to_cl_N()));
}

/// Whether e is a product of sums, or a sum of such, so that there is more to multiply out.
bool has_open_product(const ex& e) {
    if (kind_of(e) == Kind::power)
        return kind_of(base_of(e)) == Kind::sum && exponent_of(e).info(GiNaC::info_flags::posint);
    return (kind_of(e) == Kind::sum || kind_of(e) == Kind::product) &&
           std::any_of(e.begin(), e.end(), [](const ex& part) {
               return kind_of(part) == Kind::sum || has_open_product(part);
           });
}

/// Makes an expression a rational function of symbols.
struct HideAtoms final : GiNaC::map_function {
    ex operator()(const ex& e) override {
        checkpoint(500);
        if (kind_of(e) == Kind::other)
            return symbol_for(e);
        if (kind_of(e) != Kind::power || is_integer_number(exponent_of(e)))
            return e.map(*this);
        // b^(u+v) is b^u b^v, and (p b)^u is p^u b^u for a positive p.
        const ex base = expand_keeping_branches(base_of(e));
        const ex exponent = expand_keeping_branches(exponent_of(e));
        GiNaC::exvector bases{1};
        for (const ex& factor : operands(base, Kind::product))
            if (is_surely_positive(factor))
                bases.push_back(factor);
            else
                bases[0] *= factor;
        ex result = 1;
        for (const ex& each : bases)
            for (const ex& term : operands(exponent, Kind::sum))
                for (const ex& factor : operands(principal_power(each, term), Kind::product))
                    result *= kind_of(factor) == Kind::power && !is_integer_number(factor.op(1))
                                  ? symbol_for(factor)
                                  : (*this)(factor);
        return result;
    }

    ex symbol_for(const ex& atom) {
        const auto [known, is_new] = symbols.try_emplace(atom);
        if (is_new)
            atoms.emplace(known->second = GiNaC::symbol(), atom);
        return known->second;
    }

    GiNaC::exmap symbols;
    GiNaC::exmap atoms;
};

} // namespace

bool is_surely_real(const ex& e) {
    using namespace GiNaC;
    if (kind_of(e) == Kind::power)
        return is_integer_number(exponent_of(e)) ? is_surely_real(base_of(e))
                                                 : is_surely_positive(e);
    if (e.nops() == 0)
        return e.info(info_flags::real);
    if (is_the_function<log_SERIAL>(e))
        return is_surely_positive(e.op(0));
    return is_function_among(e, {"abs", "real_part", "imag_part"}) ||
           ((kind_of(e) != Kind::other ||
             is_function_among(e, {"exp", "sin", "cos", "tan", "sinh", "cosh", "tanh", "atan"})) &&
            std::all_of(e.begin(), e.end(), is_surely_real));
}

bool is_surely_positive(const ex& e) {
    if (kind_of(e) == Kind::power)
        return is_surely_positive(base_of(e)) && is_surely_real(exponent_of(e));
    if (kind_of(e) == Kind::sum || kind_of(e) == Kind::product)
        return std::all_of(e.begin(), e.end(), is_surely_positive);
    return is_exp(e) ? is_surely_real(e.op(0))
                     : e.nops() == 0 && e.info(GiNaC::info_flags::positive);
}

ex principal_power(const ex& base, const ex& exponent) {
    const bool is_whole = is_integer_number(exponent);
    const bool is_number = kind_of(exponent) == Kind::number;
    if (is_number && kind_of(base) == Kind::product) {
        // GiNaC would take these factors apart itself, and then raise them by its own rules.
        const ex size = GiNaC::numeric(cln::abs(value_of(overall_number(base))));
        if (is_whole || (overall_number(base).info(GiNaC::info_flags::real) && !size.is_equal(1))) {
            GiNaC::exvector factors =
                is_whole ? operands(base, Kind::product) : GiNaC::exvector{size, base / size};
            for (ex& factor : factors)
                factor = principal_power(factor, exponent);
            return GiNaC::dynallocate<GiNaC::mul>(factors);
        }
    }
    if (is_number)
        check_power(bits_per_power(base), cln::abs(value_of(exponent)));
    if (kind_of(base) == Kind::power && kind_of(exponent_of(base)) == Kind::number) {
        const ex& c = exponent_of(base);
        // (b^c)^e is b^(c e) if e is an integer, or if c log(b) is the principal logarithm of b^c.
        if (is_whole)
            return principal_power(base_of(base), c * exponent);
        if (c.info(GiNaC::info_flags::rational) && cln::abs(value_of(c)) < 1)
            return GiNaC::power(base, exponent);
        if (c.is_equal(-1) && is_number && cln::plusp(cln::realpart(value_of(exponent))) &&
            !is_surely_positive(base)) { // GiNaC leaves a negative exponent alone.
            const GiNaC::numeric whole(cln::ceiling1(cln::realpart(value_of(exponent))));
            return principal_power(base, exponent - whole) * principal_power(base, whole);
        }
    }
    if (is_whole || (kind_of(base) != Kind::power && !is_exp(base)) || is_surely_positive(base))
        return GiNaC::power(base, exponent); // GiNaC::pow leaks where it throws, as on 1/0.
    // Where GiNaC would merge the exponents, only the definition keeps the value.
    const ex result = GiNaC::power(base, exponent);
    return kind_of(result) == Kind::power && base_of(result).is_equal(base)
               ? result
               : GiNaC::exp(exponent * GiNaC::log(base));
}

ex map_operands(const ex& e, const std::function<ex(const ex&)>& function) {
    checkpoint(1000);
    if (kind_of(e) == Kind::power)
        return principal_power(function(base_of(e)), function(exponent_of(e)));
    GiNaC::pointer_to_map_function_1arg<decltype(function)> each(
        [](const ex& operand, decltype(function) own) { return own(operand); }, function);
    return kind_of(e) == Kind::other ? e : e.map(each);
}

ex substituted(const ex& e, const GiNaC::exmap& values) {
    const auto found = kind_of(e) == Kind::symbol ? values.find(e) : values.end();
    return found != values.end()
               ? found->second
               : map_operands(e, [&](const ex& part) { return substituted(part, values); });
}

ex expand_keeping_branches(const ex& e) {
    HideAtoms hide;
    const ex expanded = hide(e).expand();
    if (hide.atoms.empty())
        return expanded;
    // The square of sqrt(a+b) is a sum again.
    const ex restored = substituted(expanded, hide.atoms);
    return has_open_product(restored) && !restored.is_equal(e) ? expand_keeping_branches(restored)
                                                               : restored;
}

} // namespace ginac_sqfree::expr
