#include "fractions/terms.h"

#include "expr/branches.h"
#include "expr/read/read.h"
#include "expr/write/write.h"
#include "fractions/hermite.h"
#include "gcd/common_factors.h"
#include "gcd/expanded_sum.h"
#include "gcd/sum.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "roots/certify.h"
#include "support/call.h"

#include <algorithm>
#include <map>

namespace ginac_sqfree::fractions {
namespace {

using expr::main_variable;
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

/// A factor of the numerator such as log(x) + 1 is only carried along, so nothing is claimed of it.
poly::Decomposition without_functions_of_x(const expr::Reading& reading, poly::Decomposition f) {
    const std::vector<expr::Generator>& list = reading.generators.list;
    const auto is_carried = [&](const poly::Factor& factor) {
        const std::vector<poly::Power>& powers = factor.base->powers();
        return std::any_of(powers.begin(), powers.end(), [&](poly::Power each) {
            return list[each.variable()].family.stands_in &&
                   expr::contains(list[each.variable()].written, list[main_variable].written);
        });
    };
    for (poly::Factors* factors : {&f.unit.factors, &f.pieces})
        if (!reading.is_doubtful.empty())
            factors->erase(std::remove_if(factors->begin(), factors->end(), is_carried),
                           factors->end());
    return f;
}

class TermWriter {
public:
    TermWriter(const expr::Reading& reading, Product unit, Simplify simplify = nullptr)
        : reading_(reading), unit_(std::move(unit)), simplify_(std::move(simplify)),
          writer_(reading) {}

    /// The unit times a.
    ex multiple(const Product& a) {
        return algebraic::reduced(reading_.generators.ring, reading_.relations, a).is_zero()
                   ? 0
                   : written(poly::times(a, unit_));
    }

    void add(const PartialFraction& term) {
        if (const ex numerator = multiple(term.numerator); !numerator.is_zero())
            terms.push_back({numerator, term.pole, false});
    }

    /// Adds the terms of a product of series. The product of their first digits is a common factor,
    /// so each series is divided by its first digit.
    void add(const SeriesAtPole& series, const poly::Rows& rows) {
        const std::size_t order = cln::cl_I_to_ulong(series.pole.exponent);
        Product common = unit_;
        std::vector<GiNaC::exvector> products(order); // The terms of each digit.
        products[0] = {1};
        for (const Series& digits : series.factors) {
            common = poly::times(std::move(common), digits[0]);
            GiNaC::exvector ratios;
            for (const Product& digit : digits)
                ratios.push_back(written(poly::times(digit, digits[0], -1)));
            for (std::size_t i = order; i-- > 0;)
                for (std::size_t j = 1; j <= i && j < ratios.size(); ++j)
                    for (const ex& earlier : products[i - j]) {
                        checkpoint(1000);
                        products[i].push_back(earlier * ratios[j]);
                    }
        }
        const ex in_front = written(common);
        const GiNaC::exvector numerator = digits_of(rows, *series.pole.base, order);
        for (std::size_t i = series.first; i < order; ++i) {
            ex digit;
            for (std::size_t j = 0; j <= i && j < numerator.size(); ++j)
                digit += numerator[j] * GiNaC::add(products[i - j]);
            terms.push_back({in_front * digit, {series.pole.base, order - i}, true});
        }
    }

    std::vector<FractionTerm> terms;

private:
    ex written(Product a) {
        if (simplify_ && !a.is_zero())
            a = simplify_(a);
        if (a.is_zero())
            return 0;
        const auto [unit, pieces] = gcd::lowest_terms(reading_.generators.ring, a);
        return writer_.product(unit, pieces);
    }

    /// For P = l x + c, the power x^j is (P/l - c/l)^j.
    GiNaC::exvector digits_of(const poly::Rows& rows, const poly::Polynomial& P,
                              std::size_t count) {
        const poly::Shared l = poly::share(poly::coefficient_of(P, main_variable, 1));
        const poly::Shared c = poly::share(poly::coefficient_of(P, main_variable, 0));
        const ex step = written({1, {{l, -1}}});
        const ex root = c->is_zero() ? 0 : written({-1, {{c, 1}, {l, -1}}});
        std::vector<GiNaC::exvector> sums(std::min<std::size_t>(count, rows.rbegin()->first + 1));
        for (const auto& [j, row] : rows) {
            const ex coefficient = written({1, {{poly::share(row), 1}}});
            for (std::size_t i = 0; i <= j && i < count; ++i) {
                checkpoint(2000);
                sums[i].push_back(GiNaC::binomial(GiNaC::numeric(j), GiNaC::numeric(i)) *
                                  coefficient * (i < j ? expr::principal_power(root, j - i) : 1));
            }
        }
        GiNaC::exvector digits;
        for (const GiNaC::exvector& sum : sums)
            digits.push_back(GiNaC::add(sum) * expr::principal_power(step, digits.size()));
        return digits;
    }

    const expr::Reading& reading_;
    const Product unit_;
    const Simplify simplify_;
    expr::Writer writer_;
};

/// Over one denominator, the parts would be far longer than these sums over the poles.
sqfree_hermite_parts hermite_by_poles(const expr::Reading& reading, const RationalFunction& f) {
    expr::Writer writer(reading);
    GiNaC::exvector g;
    GiNaC::exvector h;
    // The polynomial part, and the terms at each pole of higher degree.
    std::map<poly::Shared, ex> others;
    for (const FractionTerm& term :
         terms_of(reading, f, [](const poly::Shared&) { return true; })) {
        const auto& [P, j] = term.pole;
        if (is_one(j) && poly::degree_in(*P, main_variable) == 1)
            h.push_back(term.numerator * writer.product({}, {{P, -1}}));
        else if (P && poly::degree_in(*P, main_variable) == 1)
            g.push_back(
                term.numerator *
                writer.product(
                    poly::times({1 / Rational(1 - j), {}},
                                {1, {{poly::share(poly::lead_in(*P, main_variable)), 1}}}, -1),
                    {{P, 1 - j}}));
        else
            others[P] += P ? term.numerator * writer.product({}, {{P, -j}}) : term.numerator;
    }
    for (const auto& [P, sum] : others) {
        const sqfree_hermite_parts parts =
            hermite(expr::read({{sum}, reading.generators.list[main_variable].written}));
        g.push_back(parts.g);
        h.push_back(parts.h);
    }
    return {GiNaC::add(g), GiNaC::add(h)};
}

} // namespace

RationalFunction::RationalFunction(const expr::Reading& reading, Poles wanted) {
    const poly::Ring& ring = reading.generators.ring;
    poly::Decomposition parts =
        sqfree::decompose_product(ring, reading.value(), reading.generators.main_variables,
                                  formula::B, sqfree::Purpose::pieces);
    roots::certify(reading, without_functions_of_x(reading, parts));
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
                   return cln::minusp(factor.exponent) &&
                          poly::degree_in(*factor.base, main_variable) > 0;
               }) == 1) {
        poles = joined_by_order(ring, poles, unit);
    }
    if (!suits_factored_numerator(ring, zeros, poles, main_variable))
        zeros = gcd::expanded_sum(ring, {{1, zeros}}).factors;
}

std::vector<FractionTerm> terms_of(const expr::Reading& reading, const RationalFunction& f,
                                   const IsWanted& is_wanted, const Simplify& simplify) {
    if (f.unit.is_zero())
        return {};
    const PartialFractions found =
        partial_fractions(reading.generators.ring, f.zeros, f.poles, main_variable, is_wanted);
    enter_stage("writing the result");
    TermWriter writer(reading, f.unit, simplify);
    for (const PartialFraction& term : found.terms)
        writer.add(term);
    const poly::Rows rows = poly::rows_of(found.numerator, main_variable);
    for (const SeriesAtPole& series : found.series)
        writer.add(series, rows);
    return std::move(writer.terms);
}

ex partial_fractions(const expr::Reading& reading, Poles wanted) {
    expr::Writer writer(reading);
    GiNaC::exvector terms;
    for (const FractionTerm& term :
         terms_of(reading, {reading, wanted}, [](const poly::Shared&) { return true; }))
        terms.push_back(term.pole.base
                            ? term.numerator *
                                  writer.product({}, {{term.pole.base, -term.pole.exponent}})
                            : term.numerator);
    return GiNaC::add(terms);
}

sqfree_hermite_parts hermite(const expr::Reading& reading) {
    const poly::Ring& ring = reading.generators.ring;
    const RationalFunction f(reading, std::nullopt);
    if (f.unit.is_zero())
        return {0, 0};
    constexpr std::size_t most_joined_poles = 6;
    const auto count_poles = [&](auto test) {
        return static_cast<std::size_t>(std::count_if(f.poles.begin(), f.poles.end(), test));
    };
    if (count_poles([](const poly::Factor& pole) { return pole.exponent > 1; }) > 0 &&
        (f.poles.size() > most_joined_poles || count_poles([](const poly::Factor& pole) {
                                                   return poly::has_parameters(*pole.base,
                                                                               main_variable);
                                               }) > 2))
        return hermite_by_poles(reading, f);
    HermiteParts parts =
        hermite_reduction(ring, poly::expand(ring, f.zeros), f.poles, main_variable);
    enter_stage("writing the result");
    TermWriter writer(reading, f.unit);
    GiNaC::exvector g{
        parts.terms.empty() ? 0 : writer.multiple(gcd::sum(ring, std::move(parts.terms)))};
    const poly::Shared denominator = poly::share(parts.polynomial.denominator);
    for (const auto& [k, row] : poly::rows_of(parts.polynomial.numerator, main_variable))
        g.push_back(
            writer.multiple({1 / Rational(Integer(k + 1)),
                             {{poly::share(row), 1},
                              {denominator, -1},
                              {poly::share(poly::Polynomial(1, main_variable, 1)), k + 1}}}));
    return {GiNaC::add(g), writer.multiple(parts.rest)};
}

} // namespace ginac_sqfree::fractions
