// Every function but sqfree_steps on planted inputs over every domain. scripts/soak runs this for
// longer.
#include "helpers/cases.h"
#include "helpers/expect.h"
#include "helpers/planted.h"

using namespace GiNaC;
using namespace ginac_sqfree;
using namespace sqfree_test;

namespace {

/// Formula A and M_f with parameters have the size of a discriminant, so they get small cases only.
constexpr int most_weight_with_parameters = 4;

void check_factors(const Planted& planted, const sqfree_decomposition& found) {
    std::map<int, ex> expected;
    for (const auto& [base, k] : planted.factors)
        expected.try_emplace(k.to_int(), 1).first->second *= base;
    REQUIRE(found.factors.size() == expected.size());
    cln::cl_N product = first_point()(found.unit);
    auto factor = found.factors.begin();
    for (const auto& [k, base] : expected) {
        REQUIRE(factor->multiplicity.is_equal(k));
        REQUIRE(are_proportional(factor->base, base));
        product = product * cln::expt(first_point()(factor++->base), k);
    }
    REQUIRE(are_close(product, first_point()(planted.product)));
}

/// Primitive, with a positive leading coefficient in the order: listed variables, then by name.
void check_normalised(const Domain& domain, const Planted& planted, const ex& base) {
    ex lead = base.expand();
    REQUIRE(lead.info(info_flags::integer_polynomial));
    REQUIRE(lead.integer_content().is_equal(1));
    for (const exvector& order : {planted.variables, domain.variables})
        for (const ex& variable : order)
            lead = lead.lcoeff(variable);
    REQUIRE(lead.info(info_flags::posint));
}

void check_part_and_test(const Planted& planted) {
    ex radical = 1;
    bool has_pole = false;
    bool is_simple = true;
    for (const auto& [base, k] : planted.factors) {
        radical *= base;
        has_pole = has_pole || k.is_negative();
        is_simple = is_simple && k.is_equal(1);
    }
    if (has_pole) {
        REQUIRE_THROWS_AS(sqfree_part(planted.f, planted.vars), std::invalid_argument);
        REQUIRE_THROWS_AS(is_sqfree(planted.f, planted.vars), std::invalid_argument);
    } else {
        REQUIRE(are_proportional(sqfree_part(planted.f, planted.vars), radical));
        REQUIRE(is_sqfree(planted.f, planted.vars) == is_simple);
    }
}

std::vector<cln::cl_N> coefficient_values(const ex& a, const ex& x) {
    std::vector<cln::cl_N> values;
    for (int i = 0; i <= a.degree(x); ++i)
        values.push_back(first_point()(a.coeff(x, i)));
    return values;
}

/// M_f has a lower degree than the radical, and is k modulo each factor of multiplicity k.
void check_roots_multiplicity(const Planted& planted, formula method) {
    const ex& x = planted.variables[0];
    const ex M_f = rootmult_poly(planted.f, x, method);
    int radical_degree = 0;
    for (const auto& [base, k] : planted.factors) {
        const std::vector<cln::cl_N> divisor = coefficient_values(base.expand(), x);
        const std::size_t degree = divisor.size() - 1;
        radical_degree += static_cast<int>(degree);
        std::vector<cln::cl_N> rest = coefficient_values(M_f - k, x);
        // The same division without cancellation gives the scale of the rounding errors.
        std::vector<cln::cl_R> scale;
        for (const cln::cl_N& coefficient : rest)
            scale.push_back(cln::abs(coefficient));
        scale[0] = scale[0] + std::abs(k.to_int());
        for (; rest.size() > degree; rest.pop_back())
            for (std::size_t i = 0, top = rest.size() - 1; i < degree; ++i) {
                const cln::cl_N ratio = divisor[i] / divisor.back();
                const std::size_t at = top - degree + i;
                rest[at] = rest[at] - rest[top] * ratio;
                scale[at] = scale[at] + scale[top] * cln::abs(ratio);
            }
        for (std::size_t i = 0; i < rest.size(); ++i)
            REQUIRE(are_close(scale[i], scale[i] + rest[i]));
    }
    REQUIRE((M_f.is_zero() || M_f.degree(x) < radical_degree));
    REQUIRE(M_f.is_zero() == planted.factors.empty());
}

void check_case(const Domain& domain, Draw& draw) {
    const Planted planted = plant(domain, draw);
    CAPTURE(domain.name, planted.product, planted.vars);
    const sqfree_decomposition found = sqfree_list(planted.f, planted.vars);
    check_factors(planted, found);
    if (domain.name[0] == 'Q')
        for (const sqfree_factor& factor : found.factors)
            check_normalised(domain, planted, factor.base);

    const bool is_small = domain.variables.size() + domain.parameters.size() == 1 ||
                          planted.weight <= most_weight_with_parameters;
    const int choice = draw.between(0, 3);
    if (choice == 0)
        check_part_and_test(planted);
    else if (choice == 1 && is_small)
        check_list(planted.f, planted.vars, as_list(found), formula::A);
    else if (choice == 2 && is_small && planted.variables.size() == 1 &&
             is_a<symbol>(planted.variables[0]))
        check_roots_multiplicity(planted, both_formulas[draw.below(2)]);
    else
        REQUIRE(are_close(first_point()(sqfree_gs(planted.f, planted.vars)),
                          first_point()(planted.product)));
}

} // namespace

TEST_CASE("planted decompositions come back over every domain", "[soak]") {
    for_each_case(2500, [](Draw& draw) { check_case(draw.among(all_domains()), draw); });
}
