#include "expr/write/write.h"

#include "algebraic/relations.h"
#include "expr/branches.h"
#include "expr/message.h"
#include "expr/write/canonical.h"
#include "expr/write/cosines.h"
#include "integer/fraction.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "support/call.h"
#include "support/limits.h"

#include <cln/complex.h>

#include <algorithm>
#include <map>
#include <utility>

namespace ginac_sqfree::expr {
namespace {

using GiNaC::dynallocate;
using GiNaC::ex;
using poly::Polynomial;

/// Powers up to this exponent are built once and shared between terms.
constexpr poly::Exponent shared_exponents = 1 << 14;

ex number(const Rational& value) {
    // GiNaC keeps the small integers ready.
    if (is_immediate(value) && std::abs(immediate_value(value)) <= 12)
        return static_cast<long>(immediate_value(value));
    return dynallocate<GiNaC::numeric>(value);
}

ex scaled_number(const Integer& value, const Rational& scale) {
    checkpoint(300 + 100 * Limbs(value).size());
    if (is_one(scale))
        return number(value);
    return number(times_fraction(value, scale));
}

/// The product, unless it has over 10,000 terms and is longer than the input and than each factor.
/// It is not built at all if a bound on its size is far beyond that.
std::optional<Polynomial> expanded_if_short(const Reading& reading, const poly::Factors& factors) {
    const poly::Ring& ring = reading.generators.ring;
    double most_terms = 10'000;
    double most_bytes = 16e6;
    for (const ex& input : reading.inputs)
        most_terms = std::max(most_terms, approx(input.nops()));
    for (const auto& [base, exponent] : factors) {
        most_terms = std::max(most_terms, approx(base->size()));
        most_bytes += 16 * approx(base->size() * (32 + poly::height_bits(*base) / 8) +
                                  8 * base->powers().size());
    }
    try {
        if (poly::expansion_bytes(ring, factors) > most_bytes)
            return std::nullopt;
        Polynomial product = poly::multiply_out(ring, factors);
        return approx(product.size()) <= most_terms ? std::optional(std::move(product))
                                                    : std::nullopt;
    } catch (const LimitError&) {
        return std::nullopt;
    }
}

} // namespace

ex Writer::power(poly::Power power) {
    const Generator& generator = reading_.generators.list[power.variable()];
    if (power.exponent() == 1)
        return generator.written;
    if (generator.has_endless_powers)
        refuse(generator.written, "has too many shared parts for GiNaC to raise it to a power; "
                                  "substitute a symbol for it");
    const auto build = [&]() -> ex {
        const Integer exponent = power.exponent();
        if (kind_of(generator.written) != Kind::symbol)
            return generator.family.member(generator.step * exponent);
        // Evaluation would leave the power of a symbol as it is.
        return dynallocate<GiNaC::power>(generator.written, number(exponent)).hold();
    };
    if (power.exponent() >= shared_exponents)
        return build();
    low_powers_.resize(reading_.generators.list.size());
    auto& known = low_powers_[power.variable()];
    if (known.size() <= power.exponent())
        known.resize(power.exponent() + 1);
    if (!known[power.exponent()])
        known[power.exponent()] = build();
    return *known[power.exponent()];
}

ex Writer::monomial_of_symbols(poly::Monomial monomial, const GiNaC::epvector& radicals) {
    if (monomial.size() == 1 && radicals.empty())
        return power(*monomial.begin());
    GiNaC::epvector factors;
    factors.reserve(monomial.size() + radicals.size());
    factors = radicals;
    for (const poly::Power each : monomial)
        factors.emplace_back(reading_.generators.list[each.variable()].written,
                             number(Integer(each.exponent())));
    return canonical_product(std::move(factors), 1);
}

const Writer::BasisElement& Writer::basis_element(BasisIndex basis) {
    const auto [known, is_new] = basis_elements_.try_emplace(basis);
    if (!is_new)
        return known->second;
    const NumberField& field = reading_.generators.ring.field;
    const std::vector<std::uint32_t> exponents = field.exponents_of(basis);
    ex value = 1;
    const GiNaC::exvector& nested = reading_.generators.written_generators;
    const std::size_t plain = exponents.size() - nested.size();
    for (std::size_t i = 0; i < exponents.size(); ++i)
        value *= i < plain ? GiNaC::pow(number(field.generators()[i].radicand),
                                        GiNaC::numeric(exponents[i], field.generators()[i].index))
                           : GiNaC::pow(nested[i - plain], exponents[i]);
    switch (kind_of(value)) {
    case Kind::sum: // Then there is a nested radical, and only the value is used.
    case Kind::other:
        return known->second = {value, 1, {{value, 1}}};
    case Kind::number:
        return known->second = {value, value_of(value), {}};
    case Kind::power:
        return known->second = {value, 1, {{base_of(value), exponent_of(value)}}};
    default:
        return known->second = {value, value_of(overall_number(value)), pairs_of(value)};
    }
}

OrderedMonomials Writer::ordered_monomials(const Polynomial& a) {
    OrderedMonomials found = find_in_input(reading_.input_sums, a);
    std::vector<bool> is_found(found.empty() ? 0 : a.size());
    for (const auto& [monomial, term] : found)
        is_found[term] = true;
    OrderedMonomials built;
    built.reserve(a.size() - found.size());
    for (std::uint32_t i = 0; i < a.size(); ++i)
        if ((found.empty() || !is_found[i]) && a.monomial(i).size() > 0)
            built.push_back({monomial_of_symbols(a.monomial(i)), i});
    return merge_canonically(std::move(found), std::move(built));
}

/// With `first_positive` the scale's sign is changed as needed to make the first term positive.
ex Writer::plain_sum(const Polynomial& a, Rational& scale, bool first_positive) {
    OrderedMonomials monomials;
    if (const std::optional<Multiple> multiple = as_multiple(reading_.input_sums, a)) {
        if (first_positive && cln::minusp(scale * a.coefficient(0)))
            scale = -scale;
        if (is_one(scale * multiple->factor))
            return multiple->sum;
        // GiNaC's product with a number would sort the terms again.
        for (const GiNaC::expair& pair : pairs_of(multiple->sum))
            monomials.push_back({pair.rest, static_cast<std::uint32_t>(monomials.size())});
    } else {
        monomials = ordered_monomials(a);
    }
    GiNaC::epvector terms;
    terms.reserve(monomials.size());
    for (auto& [monomial, term] : monomials) {
        const Integer& coefficient = a.coefficient(term);
        if (first_positive && terms.empty() && cln::minusp(coefficient) != cln::minusp(scale))
            scale = -scale;
        // A swap leaves the monomial's count of references, a cache miss, untouched.
        terms.emplace_back(ex(), scaled_number(coefficient, scale)).rest.swap(monomial);
    }
    ex constant = 0;
    for (std::size_t i = 0; i < a.size() && monomials.size() < a.size(); ++i)
        if (a.monomial(i).size() == 0)
            constant = scaled_number(a.coefficient(i), scale);
    return canonical_sum(std::move(terms), constant);
}

/// The terms are canonical, but GiNaC joins those that differ only by I.
ex Writer::sum_with_radicals(const Polynomial& a, const Rational& scale) {
    GiNaC::epvector terms;
    terms.reserve(a.size());
    ex constant = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        const BasisElement& element = basis_element(a.basis(i));
        ex coefficient = scaled_number(a.coefficient(i), scale);
        if (!is_one(element.number))
            coefficient = dynallocate<GiNaC::numeric>(value_of(coefficient) * element.number);
        if (a.monomial(i).size() == 0 && element.radicals.empty())
            constant += coefficient;
        else
            terms.emplace_back(monomial_of_symbols(a.monomial(i), element.radicals), coefficient);
    }
    return dynallocate<GiNaC::add>(std::move(terms), constant);
}

ex Writer::evaluated_sum(const Polynomial& a, const Rational& scale) {
    GiNaC::exvector terms;
    terms.reserve(a.size());
    for (std::size_t i = 0; i < a.size(); ++i) {
        GiNaC::exvector factors{scaled_number(a.coefficient(i), scale),
                                basis_element(a.basis(i)).value};
        for (const poly::Power each : a.monomial(i))
            factors.push_back(power(each));
        terms.push_back(dynallocate<GiNaC::mul>(factors));
    }
    return GiNaC::add(terms); // One on the heap would leak if its evaluation threw.
}

ex Writer::sum_in_cosines(const Polynomial& a, const Rational& scale) {
    const NumberField& field = reading_.generators.ring.field;
    const BasisIndex degree = cyclotomic_degree(field);
    std::map<ex, Algebraic, GiNaC::ex_is_less> coefficients;
    for (std::size_t i = 0; i < a.size(); ++i) {
        ex monomial = basis_element(a.basis(i) / degree * degree).value;
        for (const poly::Power each : a.monomial(i))
            monomial *= power(each);
        coefficients[monomial].push_back({a.basis(i) % degree, a.coefficient(i)});
    }
    GiNaC::exvector terms;
    for (const auto& [monomial, coefficient] : coefficients) {
        const ex sum = in_cosines(reading_.generators, coefficient) * number(scale);
        for (const ex& term : operands(expand_keeping_branches(sum), Kind::sum))
            terms.push_back(term * monomial);
    }
    return dynallocate<GiNaC::add>(terms);
}

ex Writer::polynomial(const Polynomial& a, const Rational& scale) {
    Rational own_scale = scale;
    if (is_plain() && a.size() > 1)
        return plain_sum(a, own_scale, false);
    if (reading_.generators.prefers_cosines)
        return sum_in_cosines(a, scale);
    const auto& numbers = reading_.generators.ring.field.generators();
    const bool has_only_symbols =
        std::none_of(numbers.begin(), numbers.end(), std::mem_fn(&FieldGenerator::is_nested)) &&
        std::all_of(a.powers().begin(), a.powers().end(), [&](poly::Power each) {
            return kind_of(reading_.generators.list[each.variable()].written) == Kind::symbol;
        });
    return has_only_symbols ? sum_with_radicals(a, scale) : evaluated_sum(a, scale);
}

ex Writer::product(const poly::Product& unit, const poly::Factors& pieces) {
    if (!is_plain() || !unit.factors.empty() || pieces.empty() ||
        (pieces.size() == 1 && is_one(pieces[0].exponent))) {
        poly::Product whole = unit;
        whole.factors.insert(whole.factors.end(), pieces.begin(), pieces.end());
        return evaluated_product(reduced(std::move(whole)));
    }
    GiNaC::epvector factors;
    factors.reserve(pieces.size());
    bool negated = false;
    for (const auto& [base, exponent] : pieces) {
        Rational sign = 1;
        factors.emplace_back(base->size() == 1 ? monomial_of_symbols(base->monomial(0))
                                               : plain_sum(*base, sign, true),
                             number(exponent));
        negated ^= !is_one(sign) && cln::oddp(exponent);
    }
    return canonical_product(std::move(factors), number(negated ? -unit.scale : unit.scale));
}

ex Writer::like_input(const poly::Product& unit, const poly::Factors& pieces) {
    if (!reading_.is_expanded || unit.is_zero() ||
        (unit.factors.empty() && poly::is_expanded(pieces)))
        return product(unit, pieces);
    poly::Product below{unit.scale, {}};
    poly::Factors above;
    for (const poly::Factors* factors : {&unit.factors, &pieces})
        for (const poly::Factor& factor : *factors)
            (cln::plusp(factor.exponent) ? above : below.factors).push_back(factor);
    std::optional<Polynomial> top = expanded_if_short(reading_, above);
    if (!top)
        return product(unit, pieces);
    if (below.factors.empty() && reading_.generators.roots.empty())
        return polynomial(*top, unit.scale);

    // The relations of roots may bring denominators too. Each term gets them all.
    below.include(poly::share(std::move(*top)), 1);
    poly::Product numerator = reduced(std::move(below));
    poly::Product divisor;
    for (const poly::Factor& factor : std::exchange(numerator.factors, {}))
        (cln::plusp(factor.exponent) ? numerator : divisor).factors.push_back(factor);
    const ex inverse = evaluated_product(divisor);
    GiNaC::exvector terms = operands(evaluated_product(numerator), Kind::sum);
    for (ex& term : terms)
        term *= inverse;
    return dynallocate<GiNaC::add>(terms);
}

poly::Product Writer::reduced(poly::Product a) const {
    return algebraic::reduced(reading_.generators.ring, reading_.generators.roots, std::move(a));
}

ex Writer::evaluated_product(const poly::Product& a) {
    if (a.factors.empty())
        return number(a.scale);
    // GiNaC would multiply a number into a lone sum anyway.
    if (a.factors.size() == 1 && is_one(a.factors[0].exponent))
        return polynomial(*a.factors[0].base, a.scale);
    GiNaC::exvector factors;
    factors.reserve(a.factors.size() + 1);
    for (const auto& [base, exponent] : a.factors) {
        const ex written = polynomial(*base);
        if (base->size() == 1 && !base->is_constant() && cln::abs(exponent) > 1)
            power({base->powers()[0].variable(), 2}); // Refuses what GiNaC could not raise.
        if (is_exp(written)) {
            // GiNaC would leave exp(y)^(-1) beside exp(-y).
            factors.push_back(GiNaC::exp(written.op(0) * number(exponent)));
            continue;
        }
        factors.push_back(is_one(exponent) ? written : principal_power(written, number(exponent)));
    }
    factors.push_back(number(a.scale));
    return dynallocate<GiNaC::mul>(factors);
}

ex Writer::fraction(const gcd::Fraction& a, poly::Variable x) {
    const bool has_roots = !reading_.generators.roots.empty();
    if (a.denominator.is_integer() && !has_roots)
        return polynomial(a.numerator, 1 / Rational(a.denominator.coefficient(0)));
    GiNaC::exvector terms;
    for (poly::Exponent i = poly::degree_in(a.numerator, x) + 1; i-- > 0;) {
        const Polynomial coefficient = poly::coefficient_of(a.numerator, x, i);
        if (coefficient.is_zero())
            continue;
        const poly::Ring& ring = reading_.generators.ring;
        // Common factors go first: once the roots are reduced, a gcd no longer shows them.
        gcd::Fraction value = gcd::lowest_terms(ring, {coefficient, a.denominator});
        if (has_roots)
            value = algebraic::as_fraction(ring, reduced({1,
                                                          {{poly::share(value.numerator), 1},
                                                           {poly::share(value.denominator), -1}}}));

        const ex numerator = polynomial(value.numerator);
        const ex factor =
            principal_power(polynomial(value.denominator), -1) * (i == 0 ? 1 : power({x, i}));
        if (value.denominator.size() > 1 || kind_of(numerator) != Kind::sum)
            terms.push_back(numerator * factor);
        else
            for (const ex& term : numerator)
                terms.push_back(term * factor);
    }
    return dynallocate<GiNaC::add>(terms);
}

} // namespace ginac_sqfree::expr
