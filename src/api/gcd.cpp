// The public functions that find or cancel common factors.
#include "api/entry.h"

#include "gcd/common_factors.h"
#include "integer/half_gcd.h"
#include "poly/termwise.h"

#include <algorithm>

namespace ginac_sqfree {
namespace {

using GiNaC::ex;
using poly::Product;

/// Cancels what can be cancelled, and refuses the poles that remain.
Product as_polynomial(const expr::Reading& reading, const Product& f) {
    const auto is_pole = [&](const poly::Factor& factor) { return reading.is_pole(factor); };
    if (std::none_of(f.factors.begin(), f.factors.end(), is_pole))
        return f;
    Product reduced = gcd::lowest_terms(reading.generators.ring, f).whole();
    refuse_poles(reading, reduced.factors);
    return reduced;
}

/// The gcd of the contents, if both polynomials have integer coefficients, and else 1.
Integer common_content(const expr::Generators& generators, const Product& a, const Product& b) {
    Integer common = 0;
    for (const Product* f : {&a, &b}) {
        Rational content = f->scale;
        for (const auto& [base, exponent] : f->factors) {
            for (std::size_t i = 0; i < base->size() && !generators.ring.field.is_rational(); ++i)
                if (base->basis(i) != 0)
                    return 1;
            content = content * checked_power(poly::signed_content(*base), exponent);
        }
        if (!is_integer(content) || generators.main_variables < generators.ring.variables)
            return 1;
        if (is_one(common = big_gcd(common, cln::numerator(content))))
            break;
    }
    return common;
}

ex cancelled(const ex& f, bool& had_stand_in) {
    const expr::Reading reading = expr::read({{f}, GiNaC::lst{}, expr::StandIns::anywhere});
    const std::vector<expr::Generator>& generators = reading.generators.list;
    had_stand_in = std::any_of(generators.begin(), generators.end(),
                               [](const expr::Generator& each) { return each.family.stands_in; });
    note_unused_identities(reading);
    enter_stage("cancelling common factors");
    const poly::Decomposition result = gcd::lowest_terms(reading.generators.ring, reading.value());
    enter_stage("writing the result");
    return expr::Writer(reading).product(result.unit, result.pieces);
}

ex normal_form(const ex& f) {
    bool had_stand_in = false;
    const ex result = cancelled(f, had_stand_in);
    // GiNaC has replaced the powers of a stand-in, such as sqrt(1+x^2)^2, and more may cancel.
    return had_stand_in ? cancelled(result, had_stand_in) : result;
}

} // namespace

ex poly_gcd(const ex& a, const ex& b, ex* a_cofactor, ex* b_cofactor) {
    return run_call("poly_gcd", a.nops() >= b.nops() ? a : b, [&]() -> ex {
        const expr::Reading reading = expr::read({{a, b}});
        const expr::Generators& generators = reading.generators;
        const Product inputs[] = {as_polynomial(reading, reading.value()),
                                  as_polynomial(reading, reading.values[1])};
        // Everything divides 0.
        const Product& first = inputs[inputs[0].is_zero() ? 1 : 0];
        const Product& second = inputs[inputs[1].is_zero() ? 0 : 1];
        if (!reading.is_doubtful.empty())
            roots::certify(reading, decomposed(reading, poly::times(first, second)));
        enter_stage("finding the gcd");
        gcd::CommonFactors common = gcd::common_factors(generators.ring, first, second);
        if (generators.main_variables < generators.ring.variables || reading.uses_identities)
            common = {
                decomposed(reading, {1, common.gcd}, formula::B, sqfree::Purpose::list).pieces, {}};

        // The gcd is primitive, so the cofactors have the same contents, in shorter numbers.
        const bool has_cofactors = !common.cofactors.empty();
        const Integer content =
            first.is_zero()
                ? 0
                : common_content(generators, has_cofactors ? common.cofactors[0] : first,
                                 has_cofactors ? common.cofactors[1] : second);

        enter_stage("writing the result");
        expr::Writer writer(reading);
        const auto cofactor = [&](std::size_t i) -> ex {
            if (inputs[i].is_zero())
                return 0;
            if (common.gcd.empty() && !inputs[i].factors.empty())
                return reading.inputs[i] / GiNaC::numeric(content);
            Product rest = has_cofactors ? common.cofactors[i] : inputs[i];
            rest.scale = rest.scale / content;
            if (has_cofactors)
                return writer.like_input(rest);
            for (const auto& [base, exponent] : common.gcd)
                rest.include(base, -exponent);
            return writer.like_input(gcd::lowest_terms(generators.ring, rest).whole());
        };
        // The cofactors may be the inputs' own objects, so they are assigned last.
        const ex gcd = writer.like_input({content, {}}, common.gcd);
        const ex of_a = a_cofactor != nullptr ? cofactor(0) : 0;
        if (b_cofactor != nullptr)
            *b_cofactor = cofactor(1);
        if (a_cofactor != nullptr)
            *a_cofactor = of_a;
        return gcd;
    });
}

ex poly_normal(const ex& f) {
    return run_call("poly_normal", f, [&] { return map_containers(f, normal_form); });
}

} // namespace ginac_sqfree
