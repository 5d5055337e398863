// The public functions that find factors, roots and partial fractions.
#include "api/entry.h"

#include "expr/ball_evaluator.h"
#include "expr/branches.h"
#include "expr/message.h"
#include "expr/precision.h"
#include "factor/pieces.h"
#include "fractions/fractions.h"
#include "roots/root_list.h"
#include "support/limits.h"

namespace ginac_sqfree {
namespace {

using GiNaC::ex;

bool is_plain_radical(const ex& e) {
    return (GiNaC::is_a<GiNaC::numeric>(e) && e.info(GiNaC::info_flags::crational)) ||
           (GiNaC::is_a<GiNaC::power>(e) && GiNaC::is_a<GiNaC::numeric>(e.op(0)) &&
            e.op(1).info(GiNaC::info_flags::rational));
}

GiNaC::exvector numbers_of(const ex& field) {
    const GiNaC::exvector numbers = expr::elements(field);
    for (const ex& number : numbers)
        if (expr::has_symbol(number) ||
            (GiNaC::is_a<GiNaC::numeric>(number) && !is_plain_radical(number)) ||
            (!is_plain_radical(number) &&
             expr::read({{number}, GiNaC::lst{}, expr::StandIns::nowhere})
                     .generators.ring.variables > 0))
            expr::refuse(number,
                         "is not written with I, roots of numbers and root_of, so it names no "
                         "field; pass such numbers, as in {I, sqrt(2)}");
    return numbers;
}

/// The `field` argument, or null if it is omitted. A caller who passes one waits for the factors as
/// long as the limits allow.
struct Field {
    explicit Field(const ex* given)
        : numbers(given != nullptr ? numbers_of(*given) : GiNaC::exvector()),
          past_limit(given != nullptr ? factor::PastLimit::refused
                                      : factor::PastLimit::whole_with_note) {}

    GiNaC::exvector numbers;
    factor::PastLimit past_limit;
};

/// A number other than 0 that holds a root_of, as a float. Such expressions are long and cancel.
ex as_float_if_long(const ex& e) try {
    if (!expr::contains(e, expr::Test(expr::is_root_of)) || expr::has_symbol(e))
        return e;
    return expr::float_of([&](balls::Bits bits) { return expr::BallEvaluator(bits)(e); });
} catch (const LimitError&) { // No ball shows that a radicand lies on its cut.
    return e;
}

struct Factorisation {
    Factorisation(const ex& f, const Field& field, bool certifies)
        : reading(expr::read({{f}, GiNaC::lst{}, expr::StandIns::anywhere, field.numbers})),
          parts(sqfree::decompose_product(reading.generators.ring, reading.value(),
                                          reading.generators.ring.variables, formula::B,
                                          sqfree::Purpose::pieces)) {
        if (certifies)
            roots::certify(reading, parts);
        else
            note_unused_identities(reading);
        poly::Product found = factor::factored(reading.generators.ring, reading.written_numbers,
                                               parts.pieces, field.past_limit);
        parts.unit.include(found.scale, 1);
        parts.pieces = std::move(found.factors);
        enter_stage("writing the result");
    }

    expr::Reading reading;
    poly::Decomposition parts;
};

ex split_entries(const ex& f, const ex& x, fractions::Poles wanted,
                 const GiNaC::exvector& numbers = {}) {
    return map_containers(f, [&](const ex& entry) {
        const expr::Reading reading =
            expr::read({{entry}, x, expr::StandIns::in_numerator, numbers, true});
        require_one_variable({entry}, reading.generators);
        return fractions::partial_fractions(reading, wanted);
    });
}

ex factor_product(const ex& f, const ex* given) {
    return run_call("poly_factor", f, [&] {
        const Field field(given);
        return map_containers(f, [&](const ex& entry) {
            const auto [reading, parts] = Factorisation(entry, field, false);
            return expr::Writer(reading).product(parts.unit, parts.pieces);
        });
    });
}

sqfree_decomposition factor_list(const ex& f, const ex* given) {
    return run_call("poly_factor_list", f, [&] {
        if (is_container(f))
            expr::refuse_kind(f);
        auto [reading, parts] = Factorisation(f, Field(given), true);
        factor::sort_factors(reading.generators.ring, parts.pieces);
        expr::Writer writer(reading);
        sqfree_decomposition list{writer.product(parts.unit), {}};
        for (const auto& [base, exponent] : parts.pieces) {
            const sqfree_factor factor{writer.polynomial(*base), GiNaC::numeric(exponent)};
            // The caller's pow would take 1 over a root of 1/y to another branch.
            if (base->size() == 1 && cln::minusp(exponent) &&
                !expr::principal_power(factor.base, -1).is_equal(1 / factor.base))
                list.unit *= expr::principal_power(factor.base, factor.multiplicity);
            else
                list.factors.push_back(factor);
        }
        return list;
    });
}

std::vector<poly_root> root_list(const ex& f, const ex& x, const ex* given) {
    return run_call("poly_roots", f, x, [&] {
        const Field field(given);
        const expr::Reading reading = read_in_named_variable(
            f, {{difference_of_sides(f)}, x, expr::StandIns::in_numbers, field.numbers});
        if (reading.value().is_zero())
            expr::refuse(f, "is zero, so every number is a root; pass a polynomial other than 0");
        const Decomposed parts(reading, formula::B, sqfree::Purpose::pieces);
        // A factor that is left whole still gets right roots, so it needs no note.
        const auto [roots, order] = roots::roots_of(
            reading, roots::factors_to_solve(reading, parts.pieces,
                                             given != nullptr ? field.past_limit
                                                              : factor::PastLimit::whole));
        std::vector<poly_root> result;
        for (const std::size_t i : order)
            result.push_back(
                {as_float_if_long(roots[i].value), GiNaC::numeric(roots[i].factor.exponent)});
        return result;
    });
}

ex full_fractions(const ex& f, const ex& x, const ex* given) {
    return run_call("poly_parfrac", f, x, [&] {
        const Field field(given);
        return split_entries(f, x, field.past_limit, field.numbers);
    });
}

} // namespace

ex poly_factor(const ex& f) {
    return factor_product(f, nullptr);
}

ex poly_factor(const ex& f, const ex& field) {
    return factor_product(f, &field);
}

sqfree_decomposition poly_factor_list(const ex& f) {
    return factor_list(f, nullptr);
}

sqfree_decomposition poly_factor_list(const ex& f, const ex& field) {
    return factor_list(f, &field);
}

std::vector<poly_root> poly_roots(const ex& f, const ex& x) {
    return root_list(f, x, nullptr);
}

std::vector<poly_root> poly_roots(const ex& f, const ex& x, const ex& field) {
    return root_list(f, x, &field);
}

ex sqfree_parfrac(const ex& f, const ex& x) {
    return run_call("sqfree_parfrac", f, x, [&] { return split_entries(f, x, std::nullopt); });
}

ex poly_parfrac(const ex& f, const ex& x) {
    return full_fractions(f, x, nullptr);
}

ex poly_parfrac(const ex& f, const ex& x, const ex& field) {
    return full_fractions(f, x, &field);
}

poly_residue_sum poly_residues(const ex& f, const ex& x) {
    return run_call("poly_residues", f, x, [&] {
        const expr::Reading reading = read_in_named_variable(f, {{f}, x});
        poly_residue_sum sum = fractions::residues(reading);
        for (poly_residue& term : sum.terms)
            term = {as_float_if_long(term.pole), term.order, as_float_if_long(term.coefficient)};
        return sum;
    });
}

sqfree_hermite_parts sqfree_hermite(const ex& f, const ex& x) {
    return run_call("sqfree_hermite", f, x, [&] {
        const expr::Reading reading = read_in_named_variable(f, {{f}, x});
        if (reading.generators.main_variables == 0 && !reading.value().is_zero())
            expr::refuse(f, "has no variable to integrate in; name it as the second argument");
        return fractions::hermite(reading);
    });
}

} // namespace ginac_sqfree
