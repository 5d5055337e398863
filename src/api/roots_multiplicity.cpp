// The public functions that return M_f or the steps to it.
#include "api/entry.h"

#include "expr/message.h"
#include "poly/monomials.h"
#include "sqfree/algorithm.h"
#include "sqfree/formulas.h"
#include "support/limits.h"

namespace ginac_sqfree {
namespace {

using GiNaC::ex;

expr::Reading read_nonzero(const ex& f, const ex& x) {
    expr::Reading reading = read_in_one_variable({{f}, x});
    if (reading.value().is_zero())
        expr::refuse(f, "is zero, and has no roots of finite multiplicity; pass a non-zero input");

    return reading;
}

poly::Exponent radical_degree(const poly::Factors& pieces) {
    poly::Exponent s = 0;
    for (const poly::Factor& piece : pieces)
        s += poly::degree_in(*piece.base, main_variable);
    return s;
}

ex multiplicity_polynomial(const ex& f, const ex& x, formula method) {
    const expr::Reading reading = read_nonzero(f, x);
    Decomposed parts(reading, method);
    if (parts.pieces.empty())
        return 0;
    if (parts.pieces.front().exponent == parts.pieces.back().exponent)
        return GiNaC::numeric(parts.pieces[0].exponent);
    const gcd::Fraction M_f =
        sqfree::roots_multiplicity(reading.generators.ring, parts.pieces, main_variable, method);
    enter_stage("writing the result");
    return parts.writer.fraction(M_f, main_variable);
}

} // namespace

ex rootmult_poly(const ex& f, const ex& x, formula method) {
    return run_call("rootmult_poly", f, x, [&] {
        return map_entries(
            f, [&](const ex& entry) { return multiplicity_polynomial(entry, x, method); });
    });
}

sqfree_step_values sqfree_steps(const ex& f, const ex& x, formula method) {
    return run_call("sqfree_steps", f, x, [&]() -> sqfree_step_values {
        const expr::Reading reading = read_nonzero(f, x);
        const poly::Ring& ring = reading.generators.ring;
        Decomposed parts(reading, method);
        if (parts.pieces.empty())
            return {1, 0, 0, 1, GiNaC::matrix(0, 0), 0};
        const poly::Exponent s = radical_degree(parts.pieces);
        limits::matrix_rows.check(approx(s));
        const sqfree::StepA a =
            sqfree::step_a(ring, sqfree::log_derivative(ring, parts.pieces, main_variable));
        const gcd::Fraction h = sqfree::bezout_h(ring, a);
        const gcd::Fraction M_f = sqfree::step_b(ring, a, method);

        // From the steps' r, which has no denominators, to the monic one.
        enter_stage("writing the result");
        const poly::Polynomial lead = poly::lead_in(a.r, main_variable);
        const auto over_lead = [&](const poly::Polynomial& numerator) {
            return parts.writer.fraction({numerator, lead}, main_variable);
        };
        const auto times_lead = [&](const gcd::Fraction& value) {
            return parts.writer.fraction(
                {gcd::times(ring, value.numerator, lead), value.denominator}, main_variable);
        };
        GiNaC::exvector last_column;
        for (poly::Exponent i = 0; i < s; ++i)
            last_column.push_back(-over_lead(poly::coefficient_of(a.r, main_variable, i)));
        return {over_lead(a.r),
                over_lead(a.P),
                times_lead(a.g),
                times_lead(h),
                sqfree::companion_matrix(1, last_column),
                parts.writer.fraction(M_f, main_variable)};
    });
}

} // namespace ginac_sqfree
