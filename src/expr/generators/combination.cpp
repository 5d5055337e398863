#include "expr/generators/combination.h"

#include "expr/branches.h"
#include "expr/exact_value.h"

#include <cln/complex.h>

#include <algorithm>

namespace ginac_sqfree::expr {

using GiNaC::ex;
using GiNaC::numeric;

bool is_positive_rational(const ex& e) {
    return kind_of(e) == Kind::number && e.info(GiNaC::info_flags::rational) &&
           e.info(GiNaC::info_flags::positive);
}

bool is_indeterminate(const ex& e) {
    const Kind kind = kind_of(e);
    return kind == Kind::symbol || (kind == Kind::other && !is_exp(e));
}

bool is_plain(const ex& monomial) {
    switch (kind_of(monomial)) {
    case Kind::number:
        return true;
    case Kind::product:
        return std::all_of(monomial.begin(), monomial.end(), is_plain);
    case Kind::power:
        return is_indeterminate(base_of(monomial)) &&
               exponent_of(monomial).info(GiNaC::info_flags::integer);
    default:
        return is_indeterminate(monomial);
    }
}

Combination combination_of(const ex& exponent, const Rational& factor, Summaries& summaries) {
    if (!summaries.of(exponent).is_short_when_expanded())
        return {{exponent, factor}};
    Combination result;
    for (ex term : operands(expand_keeping_branches(exponent), Kind::sum)) {
        // GiNaC leaves the content in a denominator whose first term happens to be imaginary.
        for (const ex& each : operands(term, Kind::product))
            if (kind_of(each) == Kind::power && kind_of(base_of(each)) == Kind::sum &&
                exponent_of(each).info(GiNaC::info_flags::integer)) {
                const ex content = base_of(each).integer_content();
                term = term / each * principal_power(content, exponent_of(each)) *
                       principal_power(base_of(each) / content, exponent_of(each));
            }
        const Kind kind = kind_of(term);
        const ex number = kind == Kind::number    ? term
                          : kind == Kind::product ? overall_number(term)
                                                  : 1;
        const cln::cl_N value = exact_value(number);
        for (const bool imaginary : {false, true}) {
            const cln::cl_R part = imaginary ? cln::imagpart(value) : cln::realpart(value);
            if (!cln::zerop(part))
                result[term / number * (imaginary ? ex(GiNaC::I) : 1)] =
                    cln::the<Rational>(part) * factor;
        }
    }
    return result;
}

std::pair<ex, Rational> direction_of(const Combination& exponent, Summaries& summaries) {
    Integer numerator = 0;
    Integer denominator = 1;
    const Combination::value_type* first = &*exponent.begin();
    for (const auto& term : exponent) {
        numerator = cln::gcd(numerator, cln::numerator(term.second));
        denominator = cln::lcm(denominator, cln::denominator(term.second));
        if (summaries.of(term.first).name < summaries.of(first->first).name)
            first = &term;
    }
    const Rational factor =
        Rational(cln::minusp(first->second) != summaries.of(first->first).negated ? -numerator
                                                                                  : numerator) /
        denominator;
    ex direction = 0;
    for (const auto& [monomial, coefficient] : exponent)
        direction += monomial * numeric(coefficient / factor);
    return {direction, factor};
}

} // namespace ginac_sqfree::expr
