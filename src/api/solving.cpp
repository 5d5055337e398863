// The public functions that find factors, roots and partial fractions.
#include "api/entry.h"

#include "expr/message.h"
#include "solve/factors.h"
#include "solve/fractions.h"
#include "solve/radical_roots.h"
#include "solve/residues.h"
#include "solve/root_list.h"

namespace ginac_sqfree {
namespace {

using GiNaC::ex;

/// The numbers of a `field` argument, or nothing for a call without one.
using Field = std::optional<GiNaC::exvector>;

bool is_plain_radical(const ex& e) {
    return GiNaC::is_a<GiNaC::numeric>(e) ||
           (GiNaC::is_a<GiNaC::power>(e) && GiNaC::is_a<GiNaC::numeric>(e.op(0)) &&
            e.op(1).info(GiNaC::info_flags::rational));
}

Field numbers_of(const ex* field) {
    if (field == nullptr)
        return std::nullopt;
    GiNaC::exvector numbers{*field};
    if (GiNaC::is_a<GiNaC::lst>(*field))
        numbers.assign(field->begin(), field->end());
    for (const ex& number : numbers)
        if (expr::has_symbol(number) ||
            (!is_plain_radical(number) &&
             expr::read({{number}, GiNaC::lst{}, expr::StandIns::nowhere})
                     .generators.ring.variables > 0))
            expr::refuse(number, "is not written with I and roots of numbers, so it names no "
                                 "field; pass such numbers, as in {I, sqrt(2)}");
    return numbers;
}

struct Factorisation {
    Factorisation(const ex& f, const Field& field, const char* call_with_field, bool certifies)
        : reading(solve::with_rational_bases_factored(
              expr::read({{f}, GiNaC::lst{}, expr::StandIns::anywhere, field}))),
          parts(structure::decompose_product(reading.generators.ring, reading.value(),
                                             reading.generators.ring.variables, formula::B,
                                             structure::Purpose::pieces)) {
        if (certifies)
            expr::certify(reading, parts);
        else
            note_unused_identities(reading);
        poly::Product found = solve::factored(reading, parts.pieces, call_with_field);
        parts.unit.include(found.scale, 1);
        parts.pieces = std::move(found.factors);
        enter_stage("writing the result");
    }

    expr::Reading reading;
    structure::Decomposition parts;
};

ex factor_product(const ex& f, const ex* field) {
    return run_call("poly_factor", f, [&] {
        const Field numbers = numbers_of(field);
        return map_containers(f, [&](const ex& entry) {
            const auto [reading, parts] =
                Factorisation(entry, numbers, "poly_factor(f, {})", false);
            return expr::Writer(reading).product(parts.unit, parts.pieces);
        });
    });
}

sqfree_decomposition factor_list(const ex& f, const ex* field) {
    return run_call("poly_factor_list", f, [&] {
        if (is_container(f))
            expr::refuse_kind(f);
        auto [reading, parts] =
            Factorisation(f, numbers_of(field), "poly_factor_list(f, {})", true);
        solve::sort_factors(reading.generators.ring, parts.pieces);
        expr::Writer writer(reading);
        sqfree_decomposition list{writer.product(parts.unit), {}};
        for (const auto& [base, exponent] : parts.pieces)
            list.factors.push_back({writer.polynomial(*base), GiNaC::numeric(exponent)});
        return list;
    });
}

ex split_entries(const char* function, const ex& f, const ex& x, solve::Poles wanted,
                 const ex* field = nullptr) {
    return run_call(function, f, [&] {
        const Field numbers = numbers_of(field);
        note_absent_variables({f}, x);
        return map_containers(f, [&](const ex& entry) {
            expr::Reading reading =
                expr::read({{entry}, x, expr::StandIns::in_numerator, numbers, true});
            require_one_variable({entry}, reading.generators);
            if (wanted == solve::Poles::irreducible)
                reading = solve::with_rational_bases_factored(std::move(reading));
            return solve::partial_fractions(reading, wanted);
        });
    });
}

std::vector<poly_root> root_list(const ex& f, const ex& x, const ex* field) {
    return run_call("poly_roots", f, [&] {
        const expr::Reading reading = solve::with_rational_bases_factored(
            read_in_one_variable({{f}, x, expr::StandIns::in_numbers, numbers_of(field)}));
        require_named_variable(f, x, reading.generators);
        if (reading.value().is_zero())
            expr::refuse(f, "is zero, so every number is a root; pass a polynomial other than 0");
        const Decomposed parts(reading, formula::B, structure::Purpose::pieces);
        const auto [roots, order] =
            solve::roots_of(reading, solve::factors_to_solve(reading, parts.pieces));
        std::vector<poly_root> result;
        for (const std::size_t i : order)
            result.push_back({roots[i].value, GiNaC::numeric(roots[i].factor.exponent)});
        return result;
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
    return split_entries("sqfree_parfrac", f, x, solve::Poles::as_written);
}

ex poly_parfrac(const ex& f, const ex& x) {
    return split_entries("poly_parfrac", f, x, solve::Poles::irreducible);
}

ex poly_parfrac(const ex& f, const ex& x, const ex& field) {
    return split_entries("poly_parfrac", f, x, solve::Poles::irreducible, &field);
}

poly_residue_sum poly_residues(const ex& f, const ex& x) {
    return run_call("poly_residues", f, [&] {
        const expr::Reading reading =
            read_in_one_variable({{f}, x, expr::StandIns::in_unit, GiNaC::exvector()});
        require_named_variable(f, x, reading.generators);
        return solve::residues(reading);
    });
}

sqfree_hermite_parts sqfree_hermite(const ex& f, const ex& x) {
    return run_call("sqfree_hermite", f, [&] {
        const expr::Reading reading = read_in_one_variable({{f}, x});
        require_named_variable(f, x, reading.generators);
        if (reading.generators.main_variables == 0 && !reading.value().is_zero())
            expr::refuse(f, "has no variable to integrate in; name it as the second argument");
        return solve::hermite(reading);
    });
}

sqfree_root_parts sqfree_root(const ex& f, const ex& n) {
    return run_call("sqfree_root", f, [&]() -> sqfree_root_parts {
        if (!GiNaC::is_a<GiNaC::numeric>(n) || !n.info(GiNaC::info_flags::posint))
            expr::refuse(n, "is not the index of a root; pass a positive integer");
        const auto index = cln::the<Integer>(expr::value_of(n));
        const expr::Reading reading = expr::read({{f}});
        if (reading.value().is_zero())
            return {0, 1};
        if (!reading.is_doubtful.empty())
            expr::certify(reading, decomposed(reading, reading.value()));
        return solve::root_parts(reading, reading.value(), index);
    });
}

} // namespace ginac_sqfree
