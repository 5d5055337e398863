#include "helpers/convert.h"

namespace sqfree_test {

using namespace GiNaC;
namespace poly = ginac_sqfree::poly;

TestRing::TestRing(exvector symbols, bool gaussian) : variables(std::move(symbols)) {
    ring.variables = variables.size();
    if (gaussian)
        ring.field.extend({-1, 2, 2, {{0, -1}}});
}

poly::Polynomial TestRing::operator()(const ex& e) const {
    const ex sum = e.expand();
    poly::Polynomial result;
    for (const ex& term : is_a<add>(sum) ? sum : lst{sum}) {
        ex coefficient = term;
        for (const ex& variable : variables)
            coefficient = coefficient.lcoeff(variable);
        const numeric& number = ex_to<numeric>(coefficient);
        for (const ginac_sqfree::BasisIndex basis : {0U, 1U}) {
            const numeric coordinate = basis == 0 ? number.real() : number.imag();
            if (coordinate.is_zero())
                continue;
            for (poly::Variable x = 0; x < variables.size(); ++x)
                result.push_power(x, static_cast<poly::Exponent>(term.degree(variables[x])));
            result.end_term(cln::the<ginac_sqfree::Integer>(coordinate.to_cl_N()), basis);
        }
    }
    return result;
}

ex TestRing::written(const poly::Polynomial& a) const {
    exvector terms;
    for (std::size_t i = 0; i < a.size(); ++i) {
        ex term = numeric(a.coefficient(i)) * pow(ex(I), a.basis(i));
        for (const poly::Power each : a.monomial(i))
            term *= pow(variables[each.variable()], each.exponent());
        terms.push_back(term);
    }
    return add(terms);
}

} // namespace sqfree_test
