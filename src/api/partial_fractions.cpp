// The public function that splits a quotient into partial fractions.
#include "exact/partial_fractions.h"

#include "api/entry.h"
#include "expr/walk.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "structure/common_factors.h"
#include "structure/expanded_sum.h"
#include "support/limits.h"

#include <algorithm>
#include <map>

namespace ginac_sqfree {
namespace {

using GiNaC::ex;
using poly::Product;

/// One base for each order, as an expanded denominator has. Constants go into the unit.
poly::Factors joined_by_order(const poly::Ring& ring, const poly::Factors& poles, Product& unit) {
    std::map<Integer, poly::Factors> by_order;
    for (const auto& [base, order] : poles)
        by_order[order].push_back({base, 1});
    poly::Factors joined;
    for (const auto& [order, bases] : by_order) {
        poly::Polynomial product = poly::multiply_out(ring, bases);
        unit.include(Rational(poly::signed_content(product)), -order);
        joined.push_back({poly::share(poly::primitive_part(std::move(product))), order});
    }
    return joined;
}

/// Where x is omitted and f has one symbol, its functions and roots are no further variables.
expr::Reading read_fraction(const ex& f, const ex& x) {
    const auto read_in = [&](const ex& variable) {
        return expr::read(f, variable, expr::StandIns::in_numerator);
    };
    if (!GiNaC::is_a<GiNaC::lst>(x) || x.nops() > 0)
        return read_in(x);
    GiNaC::exset symbols;
    expr::contains(f, [&](const ex& e) {
        return GiNaC::is_a<GiNaC::symbol>(e) && symbols.insert(e).second && symbols.size() > 1;
    });
    if (symbols.size() != 1)
        return read_in(x);
    try {
        if (expr::Reading reading = read_in(x); reading.generators.main_variables < 2)
            return reading;
    } catch (const InputError&) { // The next reading says why, if it fails too.
    }
    return read_in(*symbols.begin());
}

} // namespace

ex sqfree_parfrac(const ex& f, const ex& x) {
    return run_call("sqfree_parfrac", f, [&]() -> ex {
        const expr::Reading reading = read_fraction(f, x);
        const poly::Ring& ring = reading.generators.ring;
        require_one_variable(f, reading.generators);
        Decomposed parts(reading, formula::B, structure::Purpose::pieces);
        if (parts.unit.is_zero())
            return 0;
        poly::Factors zeros;
        poly::Factors poles;
        for (const auto& [base, exponent] : parts.pieces)
            (cln::minusp(exponent) ? poles : zeros).push_back({base, cln::abs(exponent)});
        const poly::Factors& written = reading.value.factors;
        if (std::count_if(written.begin(), written.end(), [](const poly::Factor& factor) {
                return cln::minusp(factor.exponent) &&
                       poly::degree_in(*factor.base, main_variable) > 0;
            }) == 1)
            poles = joined_by_order(ring, poles, parts.unit);
        const Product above = structure::expanded_sum(ring, {{1, zeros}});
        const poly::Polynomial numerator =
            above.factors.empty() ? poly::Polynomial(1) : *above.factors[0].base;

        GiNaC::exvector terms;
        for (exact::PartialFraction& term :
             exact::partial_fractions(ring, numerator, poles, main_variable)) {
            enter_stage("writing the result");
            if (algebraic::reduced(ring, reading.relations, term.numerator).is_zero())
                continue;
            term.numerator.scale = term.numerator.scale * parts.unit.scale;
            for (const auto& [base, exponent] : parts.unit.factors)
                term.numerator.include(base, exponent);
            structure::Decomposition reduced = structure::lowest_terms(ring, term.numerator);
            for (const auto& [base, exponent] : reduced.pieces)
                if (cln::minusp(exponent))
                    parts.writer.check_divisor(*base);
            const ex written_above = parts.writer.product(reduced.unit, reduced.pieces);
            terms.push_back(is_zero(term.pole.exponent)
                                ? written_above
                                : written_above * parts.writer.product(
                                                      {}, {{term.pole.base, -term.pole.exponent}}));
        }
        return GiNaC::dynallocate<GiNaC::add>(terms);
    });
}

} // namespace ginac_sqfree
