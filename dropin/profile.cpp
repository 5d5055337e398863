#include "profile.h"

#include "expr/access.h"
#include "integer/integer.h"

#include <cmath>

namespace ginac_sqfree::dropin {

using expr::Kind;
using GiNaC::ex;

void Profile::add_number(const ex& number) {
    const cln::cl_N& value = expr::value_of(number);
    is_over_q = is_over_q && is_rational(value);
    has_fraction = has_fraction || !is_integer(value);
}

void Profile::add_power(const ex& base, const ex& exponent) {
    is_over_q = is_over_q && expr::kind_of(exponent) == Kind::number &&
                is_immediate(expr::value_of(exponent));
    if (!is_over_q)
        return;
    const double k = approx(immediate_value(expr::value_of(exponent)));
    has_pole = has_pole || k < 0;
    divides_by_sum = divides_by_sum || (k < 0 && expr::kind_of(base) == Kind::sum);
    weight += std::abs(k) - 1;
    add(base);
}

void Profile::add(const ex& e) {
    switch (const Kind kind = expr::kind_of(e)) {
    case Kind::symbol:
        ++weight;
        break;
    case Kind::number:
        add_number(e);
        break;
    case Kind::power:
        add_power(expr::base_of(e), expr::exponent_of(e));
        break;
    case Kind::sum:
    case Kind::product:
        add_number(expr::overall_number(e));
        for (const auto& [rest, coefficient] : expr::pairs_of(e)) {
            if (!is_over_q)
                break;
            if (kind == Kind::product) {
                add_power(rest, coefficient);
            } else {
                add_number(coefficient);
                add(rest);
            }
        }
        break;
    case Kind::other:
        is_over_q = false;
    }
}

} // namespace ginac_sqfree::dropin
