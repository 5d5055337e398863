#include "fractions/terms.h"

#include "expr/walk.h"
#include "gcd/common_factors.h"
#include "gcd/sum.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "roots/certify.h"
#include "sqfree/decompose_product.h"
#include "support/balanced.h"
#include "support/call.h"

#include <algorithm>
#include <map>

namespace ginac_sqfree::fractions {
namespace {

using GiNaC::ex;
using poly::Polynomial;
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

/// A factor of the numerator such as log(x) + 1 is only carried along, so nothing is claimed of it.
/// Nor is anything of one that is free of x, unless the poles are to be listed.
poly::Decomposition without_carried_factors(bool lists_poles, const expr::Reading& reading,
                                            poly::Decomposition f) {
    const std::vector<expr::Generator>& list = reading.generators.list;
    const auto is_carried = [&](const poly::Factor& factor) {
        const std::vector<poly::Power>& powers = factor.base->powers();
        if (!lists_poles && cln::plusp(factor.exponent) && poly::degree_in(*factor.base, x) == 0)
            return true;
        return std::any_of(powers.begin(), powers.end(), [&](poly::Power each) {
            return list[each.variable()].family.stands_in &&
                   expr::contains(list[each.variable()].written, list[x].written);
        });
    };
    for (poly::Factors* factors : {&f.unit.factors, &f.pieces})
        if (!reading.is_doubtful.empty())
            factors->erase(std::remove_if(factors->begin(), factors->end(), is_carried),
                           factors->end());
    return f;
}

/// The series of x^d, for P = l x^d + lower terms: x^d = (P - lower terms) / l.
Series top_power(const Polynomial& P) {
    Series series(poly::degree_in(P, x) + 1);
    Product over_lead;
    over_lead.include(poly::share(poly::lead_in(P, x)), -1);
    for (auto& [j, row] : poly::rows_of(P, x))
        series[j].emplace_back(over_lead).include(poly::share(poly::scaled(std::move(row), -1)), 1);
    series.back() = {over_lead};
    return series;
}

/// The first `size` entries of the product of two written series, as sums of products of theirs.
/// `top` is the written top_power, or empty for a linear P.
GiNaC::exvector unexpanded_product(const GiNaC::exvector& a, GiNaC::exvector b,
                                   const GiNaC::exvector& top, std::size_t size) {
    const std::size_t degree = top.empty() ? 1 : top.size() - 1;
    std::vector<GiNaC::exvector> addends(size);
    for (std::size_t j = 0; j < degree; ++j) {
        if (j > 0) { // b becomes x b.
            GiNaC::exvector shifted(size);
            for (std::size_t n = 0; n < b.size(); ++n) {
                const bool is_top = n % degree == degree - 1;
                for (std::size_t t = 0; is_top && t <= degree && n + 1 - degree + t < size; ++t)
                    shifted[n + 1 - degree + t] += b[n] * top[t];
                if (!is_top)
                    shifted[n + 1] += b[n];
            }
            b = std::move(shifted);
        }
        for (std::size_t m = j; m < a.size(); m += degree)
            for (std::size_t n = 0; n < b.size() && m - j + n < size; ++n) {
                checkpoint(1000);
                addends[m - j + n].push_back(a[m] * b[n]);
            }
    }
    GiNaC::exvector product;
    for (const GiNaC::exvector& each : addends)
        product.emplace_back(GiNaC::add(each));
    return product;
}

} // namespace

RationalFunction::RationalFunction(const expr::Reading& reading, Poles wanted, bool lists_poles) {
    const poly::Ring& ring = reading.generators.ring;
    poly::Decomposition parts =
        sqfree::decompose_product(ring, reading.value(), reading.generators.main_variables,
                                  formula::B, sqfree::Purpose::pieces);
    roots::certify(reading, without_carried_factors(lists_poles, reading, parts));
    unit = std::move(parts.unit);
    for (const auto& [base, exponent] : parts.pieces)
        (cln::minusp(exponent) ? poles : zeros).push_back({base, cln::abs(exponent)});
    const poly::Factors& written = reading.value().factors;
    if (wanted) {
        Product found =
            factor::factored(reading.generators.ring, reading.written_numbers, poles, *wanted);
        unit.include(found.scale, -1);
        poles = std::move(found.factors);
    } else if (std::count_if(written.begin(), written.end(), [](const poly::Factor& factor) {
                   return cln::minusp(factor.exponent) && poly::degree_in(*factor.base, x) > 0;
               }) == 1) {
        poles = joined_by_order(ring, poles, unit);
    }
    if (!suits_factored_numerator(ring, zeros, poles))
        zeros = gcd::expanded_sum(ring, {{1, zeros}}).factors;
}

std::vector<Terms> RationalFunction::terms(const poly::Ring& ring,
                                           const algebraic::Relations& relations,
                                           const IsWanted& is_wanted) const {
    if (unit.is_zero())
        return {};
    std::vector<Terms> result;
    for (Terms& each : partial_fractions(ring, zeros, poles, is_wanted))
        if (each.has_series() || !algebraic::reduced(ring, relations, each.common).is_zero()) {
            each.common = poly::times(std::move(each.common), unit);
            result.push_back(std::move(each));
        }
    enter_stage("writing the result");
    return result;
}

std::vector<Numerator> numerators(const Terms& terms, const std::function<ex(const Sum&)>& write) {
    const ex common = write({terms.common});
    if (!terms.has_series())
        return {{common, terms.pole.exponent}};
    const auto written = [&](const Series& series) {
        GiNaC::exvector entries;
        std::transform(series.begin(), series.end(), std::back_inserter(entries), write);
        return entries;
    };
    const std::size_t order = cln::cl_I_to_ulong(terms.pole.exponent);
    const std::size_t degree = poly::degree_in(*terms.pole.base, x);
    const GiNaC::exvector top =
        degree > 1 ? written(top_power(*terms.pole.base)) : GiNaC::exvector();
    const auto times = [&](const GiNaC::exvector& a, const GiNaC::exvector& b) {
        return unexpanded_product(a, b, top, order * degree);
    };
    std::vector<GiNaC::exvector> factors{{1}};
    std::transform(terms.factors.begin(), terms.factors.end(), std::back_inserter(factors),
                   written);
    const GiNaC::exvector product =
        times(balanced(std::move(factors), times), written(terms.numerator));
    const ex written_x = degree > 1 ? write({{1, {{poly::share(Polynomial(1, x, 1)), 1}}}}) : 1;
    std::vector<Numerator> result;
    for (std::size_t i = terms.first; i < order; ++i) {
        ex digit;
        for (std::size_t j = 0; j < degree; ++j)
            digit += product[i * degree + j] * pow(written_x, j);
        result.push_back({common * digit, order - i});
    }
    return result;
}

ex TermWriter::sum(const Sum& a) {
    GiNaC::exvector addends;
    for (const Product& addend : a) {
        const auto [unit, pieces] = gcd::lowest_terms(ring_, addend);
        addends.push_back(product(unit, pieces));
    }
    return addends.size() == 1 ? addends[0] : GiNaC::add(addends);
}

std::vector<Numerator> TermWriter::numerators(const Terms& terms) {
    return fractions::numerators(terms, [&](const Sum& a) { return sum(a); });
}

ex partial_fractions(const expr::Reading& reading, Poles wanted) {
    TermWriter writer(reading);
    GiNaC::exvector addends;
    for (const Terms& terms : RationalFunction(reading, wanted)
                                  .terms(reading.generators.ring, reading.relations,
                                         [](const poly::Shared&) { return true; }))
        for (const auto& [value, order] : writer.numerators(terms))
            addends.push_back(
                terms.pole.base ? value * writer.product({}, {{terms.pole.base, -order}}) : value);
    return GiNaC::add(addends);
}

} // namespace ginac_sqfree::fractions
