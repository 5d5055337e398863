#include "helpers/draw_polynomial.h"

#include <cln/integer.h>

namespace sqfree_test {

using namespace GiNaC;

numeric draw_integer(Draw& draw, int bits) {
    cln::cl_I value = 0;
    for (int have = 0; have < bits; have += 64)
        value = cln::ash(value, 64) + draw.word();
    value = cln::ldb(value, cln::cl_byte(static_cast<uintC>(bits), 0)) + 1;
    return numeric(draw.one_in(2) ? value : -value);
}

ex draw_polynomial(Draw& draw, const exvector& variables, int degree, int draws, int bits) {
    exset monomials{1, pow(variables[0], degree)};
    for (; draws > 0; --draws) {
        ex monomial = 1;
        for (int i = draw.between(1, degree); i > 0; --i)
            monomial *= draw.among(variables);
        monomials.insert(monomial);
    }
    // GiNaC's order changes from run to run, so the coefficients are dealt out by exponents.
    std::map<std::vector<int>, ex> ordered;
    for (const ex& monomial : monomials) {
        std::vector<int> exponents;
        for (const ex& variable : variables)
            exponents.push_back(monomial.degree(variable));
        ordered[exponents] = monomial;
    }
    exvector terms;
    for (const auto& [exponents, monomial] : ordered)
        terms.push_back(draw_integer(draw, bits) * monomial);
    return add(terms);
}

// The first variable has the top degree, so its leading coefficient is the lexicographic one.
ex normalised(const ex& base, const ex& first_variable) {
    const bool is_negative = base.lcoeff(first_variable).info(info_flags::negative);
    return (is_negative ? -base : base) / base.integer_content();
}

} // namespace sqfree_test
