// The public functions that tell when roots are common or repeated.
#include "api/entry.h"

#include "expr/message.h"
#include "gcd/common_factors.h"
#include "resultant/resultant.h"
#include "sqfree/discriminant.h"

namespace ginac_sqfree {
namespace {

using GiNaC::ex;

/// Refuses poles, and a degree that is in doubt.
poly::Decomposition as_polynomial_in_x(const expr::Reading& reading, std::size_t input) {
    poly::Decomposition f = decomposed(reading, reading.values[input]);
    refuse_poles(reading, f.pieces);
    roots::certify(reading, f, roots::Claim::degree);
    return f;
}

ex written_result(const expr::Reading& reading, const poly::Product& value) {
    const poly::Ring& ring = reading.generators.ring;
    if (value.is_zero() || algebraic::reduced(ring, reading.relations, value).is_zero())
        return 0;
    enter_stage("writing the result");
    const auto [unit, pieces] = gcd::lowest_terms(ring, value);
    return expr::Writer(reading).like_input(unit, pieces);
}

} // namespace

ex poly_resultant(const ex& a, const ex& b, const ex& x) {
    const ex& longer = a.nops() >= b.nops() ? a : b;
    return run_call("poly_resultant", longer, [&]() -> ex {
        note_absent_variables({a, b}, x);
        const expr::Reading reading = read_in_named_variable(longer, {{a, b}, x});
        const poly::Decomposition first = as_polynomial_in_x(reading, 0);
        return written_result(reading, resultant::resultant(reading.generators.ring, first,
                                                            as_polynomial_in_x(reading, 1)));
    });
}

ex poly_discriminant(const ex& f, const ex& x) {
    return run_call("poly_discriminant", f, x, [&] {
        return map_entries(f, [&](const ex& entry) {
            const expr::Reading reading =
                read_in_named_variable(entry, {{difference_of_sides(entry)}, x});
            const poly::Decomposition parts = as_polynomial_in_x(reading, 0);
            if (parts.pieces.empty())
                expr::refuse(
                    entry, "is constant, so it has no discriminant; pass a polynomial of degree 1 "
                           "or more in the variable");
            return written_result(reading, sqfree::discriminant(reading.generators.ring, parts));
        });
    });
}

} // namespace ginac_sqfree
