#include "expr/generators/independence.h"

#include "expr/branches.h"
#include "expr/sample_point.h"
#include "support/limits.h"

#include <algorithm>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::ex;

/// Whether it is one root of a positive number or of an indeterminate, times a plain monomial.
bool has_one_simple_root(const ex& monomial) {
    GiNaC::exvector factors = operands(monomial, Kind::product);
    factors.erase(std::remove_if(factors.begin(), factors.end(), is_plain), factors.end());
    return factors.size() == 1 && kind_of(factors[0]) == Kind::power &&
           exponent_of(factors[0]).info(GiNaC::info_flags::rational) &&
           (is_positive_rational(base_of(factors[0])) || is_indeterminate(base_of(factors[0])));
}

} // namespace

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

bool has_logarithm(const ex& e) {
    return contains(e, [](const ex& part) {
        return is_function_among(
            part, {"log", "asin", "acos", "atan", "atan2", "asinh", "acosh", "atanh"});
    });
}

bool is_irrational_exponent(const ex& exponent, Summaries& summaries) try {
    const Summary& summary = summaries.of(exponent);
    if (has_one_simple_root(summary.is_short_when_expanded() ? expand_keeping_branches(exponent)
                                                             : exponent))
        return true;
    const GiNaC::exvector symbols = symbols_in({exponent});
    const auto at = [&](unsigned point) { return PointEvaluator(symbols, point, 128)(exponent); };
    return summary.has_symbol && !(at(0) - at(1)).may_be_zero();
} catch (const LimitError&) {
    return false;
}

bool is_proper_base(const ex& base, const Summaries& summaries) {
    return !summaries.tests.is_zero(GiNaC::mul(base, base - 1).hold());
}

bool are_unrelated_bases(const std::optional<ex>& a, const std::optional<ex>& b) {
    for (const std::optional<ex>* base : {&a, &b})
        if (*base && !is_indeterminate(**base) && !is_positive_rational(**base))
            return false;
    const auto primes_of = [](const ex& base) {
        return GiNaC::ex_to<GiNaC::numeric>(base).numer() *
               GiNaC::ex_to<GiNaC::numeric>(base).denom();
    };
    return !a || !b || !is_positive_rational(*a) || !is_positive_rational(*b) ||
           GiNaC::gcd(primes_of(*a), primes_of(*b)) == 1;
}

} // namespace ginac_sqfree::expr
