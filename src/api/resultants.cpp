// The public functions that tell when roots are common or repeated.
#include "api/entry.h"

#include "expr/message.h"
#include "linear/resultant.h"
#include "structure/common_factors.h"

namespace ginac_sqfree {
namespace {

using GiNaC::ex;

/// Refuses poles, and a leading coefficient that seems to be zero, since the degree matters.
structure::Decomposition as_polynomial_in_x(const expr::Reading& reading, std::size_t input) {
    const expr::Generators& generators = reading.generators;
    structure::Decomposition f = structure::decompose_product(
        generators.ring, reading.values[input], generators.main_variables, formula::B,
        structure::Purpose::pieces);
    expr::Writer writer(reading);
    for (const auto& [base, exponent] : f.pieces) {
        if (cln::minusp(exponent))
            expr::refuse(writer.polynomial(*base),
                         "is in the denominator, so this is no polynomial; pass its numerator");
        if (!generators.meanings.empty())
            writer.check_divisor(exact::lead_in(*base, main_variable));
    }
    return f;
}

ex written_result(const expr::Reading& reading, const poly::Product& value) {
    const poly::Ring& ring = reading.generators.ring;
    if (value.is_zero() || algebraic::reduced(ring, reading.relations, value).is_zero())
        return 0;
    enter_stage("writing the result");
    const auto [unit, pieces] = structure::lowest_terms(ring, value);
    return expr::Writer(reading).product(unit, pieces);
}

} // namespace

ex poly_resultant(const ex& a, const ex& b, const ex& x) {
    const ex& longer = a.nops() >= b.nops() ? a : b;
    return run_call("poly_resultant", longer, [&]() -> ex {
        const expr::Reading reading = expr::read({{a, b}, x});
        if (reading.generators.main_variables > 1)
            expr::refuse(GiNaC::lst{a, b},
                         "has several variables; name one of them as the third argument");
        require_named_variable(longer, x, reading.generators);
        const structure::Decomposition first = as_polynomial_in_x(reading, 0);
        return written_result(reading, linear::resultant(reading.generators.ring, first,
                                                         as_polynomial_in_x(reading, 1)));
    });
}

ex poly_discriminant(const ex& f, const ex& x) {
    return run_call("poly_discriminant", f, [&] {
        const expr::Reading reading = expr::read({{f}, x});
        require_named_variable(f, x, reading.generators);
        const structure::Decomposition parts = as_polynomial_in_x(reading, 0);
        if (parts.pieces.empty())
            expr::refuse(f, "is constant, so it has no discriminant; pass a polynomial of degree 1 "
                            "or more in the variable");
        return written_result(reading, linear::discriminant(reading.generators.ring, parts));
    });
}

} // namespace ginac_sqfree
