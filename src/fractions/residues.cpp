// A root of an irreducible pole P becomes one more parameter z, as in Bronstein and Salvy's method.
// P(x) is then (x - z) Q(x), and the partial fractions at the linear pole x - z give each
// coefficient as a rational function of z. It is zero at one root exactly if P(z) divides it, and
// so at all.
#include "fractions/fractions.h"

#include "expr/branches.h"
#include "expr/sample_point.h"
#include "expr/walk.h"
#include "fractions/root_writer.h"
#include "fractions/terms.h"
#include "gcd/common_factors.h"
#include "gcd/sum.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "resultant/inverse.h"
#include "resultant/long_division.h"
#include "roots/root_list.h"
#include "support/call.h"

#include <algorithm>
#include <map>
#include <utility>

namespace ginac_sqfree::fractions {
namespace {

using balls::Ball;
using GiNaC::ex;
using poly::Polynomial;
using poly::Product;

/// The first digits of a * b, with no sum carried out.
Series series_product(const Series& a, const Series& b, std::size_t count) {
    Series result(count);
    for (std::size_t i = 0; i < a.size(); ++i)
        for (std::size_t j = 0; j < b.size() && i + j < count; ++j)
            for (const Product& left : a[i])
                for (const Product& right : b[j]) {
                    checkpoint(1000);
                    result[i + j].push_back(poly::times(left, right));
                }
    return result;
}

/// The numerator over P^order, with all its fractions joined, but without the common factor.
Product joined_numerator(const poly::Ring& ring, const Terms& terms, const Integer& order) {
    const std::size_t count = cln::cl_I_to_ulong(terms.pole.exponent - order) + 1;
    Series product{Sum(1)};
    const auto multiply = [&](const Series& factor) {
        product = series_product(product, factor, count);
        for (Sum& digit : product)
            if (Product sum = gcd::sum(ring, std::exchange(digit, {})); !sum.is_zero())
                digit = {std::move(sum)};
    };
    std::for_each(terms.factors.begin(), terms.factors.end(), multiply);
    multiply(terms.numerator);
    return gcd::sum(ring, std::move(product.back()));
}

/// One irreducible pole of degree 2 or more, with its terms at x - z.
class Pole {
public:
    Pole(const expr::Reading& reading, RationalFunction f, const roots::Root& root)
        : reading_(reading), ring_(reading.generators.ring),
          z_(static_cast<poly::Variable>(ring_.variables++)), is_exact_(root.is_exact),
          minimal_(*root.factor.base),
          writer_(reading, z_, [this](const Sum& a) { return vanishes(gcd::sum(ring_, a)); }) {
        for (poly::Power& power : minimal_.powers())
            power = {power.variable() == x ? z_ : power.variable(), power.exponent()};
        const poly::Shared line =
            poly::share(poly::difference(Polynomial(1, x, 1), Polynomial(1, z_, 1)));
        // Q is the sum of P^(i)(z) (x - z)^(i-1) / i!, and only its first digits matter.
        Polynomial Q;
        Polynomial taylor = minimal_;
        Polynomial shift(1);
        for (Integer i = 1; i <= root.factor.exponent && poly::degree_in(taylor, z_) > 0;
             i = i + 1) {
            taylor = poly::scaled(poly::derivative(taylor, z_), 1 / Rational(i));
            const Polynomial term = gcd::times(ring_, taylor, shift);
            Q = poly::sum({{&Q, 1}, {&term, 1}});
            shift = gcd::times(ring_, shift, *line);
        }
        for (poly::Factor& each : f.poles)
            each.base = each.base == root.factor.base ? line : each.base;
        f.poles.push_back({poly::share(std::move(Q)), root.factor.exponent});
        terms_ = f.terms(ring_, reading.relations,
                         [&](const poly::Shared& base) { return base == line; });
        for (Terms& terms : terms_) {
            terms.common = shortened(terms.common);
            for (Series& series : terms.factors)
                shorten(series);
            shorten(terms.numerator);
            if (!is_exact_ && terms.has_series())
                join_numbers(terms);
        }
    }

    /// The numerators at a root. Those at the root of a quadratic are expanded, so that their terms
    /// can cancel.
    std::vector<Numerator> at(const ex& root, const balls::Enclosure& place) {
        const bool expands = is_exact_ && poly::degree_in(minimal_, z_) == 2;
        const auto write = [&](const Sum& a) {
            return is_exact_ ? writer_.exact(a, root, expands) : writer_.rounded(a, place);
        };
        std::vector<Numerator> result;
        for (const Terms& terms : terms_)
            for (auto [c, order] : numerators(terms, write)) {
                if (expands && !poly::has_parameters(minimal_, z_) && !expr::has_symbol(c))
                    c = expr::expand_keeping_branches(c);
                if (!terms.has_series() || !is_hidden_zero(terms, {c, order}, place))
                    result.push_back({c, order});
            }
        return result;
    }

private:
    /// Whether a numerator that comes from series is zero. Balls mostly spare the exact test.
    bool is_hidden_zero(const Terms& terms, const Numerator& c, const balls::Enclosure& place) {
        const std::size_t digit = cln::cl_I_to_ulong(terms.pole.exponent - c.order);
        if (is_exact_
                ? expr::is_seen_to_be_nonzero(c.value)
                : !expr::has_symbol(c.value) || writer_.is_seen_to_be_nonzero(terms, digit, place))
            return false;
        const auto [known, is_new] = vanishing_.try_emplace(digit);
        if (is_new)
            known->second = vanishes(joined_numerator(ring_, terms, c.order));
        return known->second;
    }

    /// b modulo P(z). The denominator of that, to the given power, goes into the product.
    Polynomial remainder(const Polynomial& b, const Integer& exponent, Product& product) const {
        gcd::Fraction rest = resultant::pseudo_remainder(ring_, b, minimal_, z_);
        product.include(poly::share(std::move(rest.denominator)), -exponent);
        return std::move(rest.numerator);
    }

    /// a with its bases in z joined in one polynomial, or nothing if that has more terms than
    /// `most`.
    std::optional<Product> rationalised(const Product& a, double most) const {
        Product result{a.scale, {}};
        Polynomial joined(1);
        for (const auto& [base, exponent] : a.factors) {
            gcd::Fraction factor{*base, Polynomial(1)};
            if (poly::degree_in(*base, z_) == 0 && !base->is_constant()) {
                result.include(base, exponent);
                continue;
            }
            if (cln::minusp(exponent))
                factor = resultant::inverse_mod(ring_, *base, minimal_, z_);
            const Integer k = cln::abs(exponent);
            result.include(poly::share(std::move(factor.denominator)), -k);
            Polynomial power(1);
            for (std::size_t bit = bit_size(k); bit-- > 0 && approx(power.size()) <= most;) {
                const Polynomial square = gcd::times(ring_, power, power);
                power = remainder(cln::logbitp(bit, k) ? gcd::times(ring_, square, factor.numerator)
                                                       : square,
                                  shifted_left(1, bit), result);
            }
            joined = remainder(gcd::times(ring_, joined, power), 1, result);
            if (approx(std::max(joined.size(), power.size())) > most)
                return std::nullopt;
        }
        result.include(poly::share(std::move(joined)), 1);
        return gcd::lowest_terms(ring_, result).whole();
    }

    /// a modulo P(z): a polynomial in z if P has a low degree and no parameters, and else the
    /// shorter of that and a product. At float roots, a product without parameters only has its
    /// long bases reduced.
    Product simplified(const Product& a) const {
        constexpr double most_joined_terms = 100;
        constexpr poly::Exponent most_joined_degree = 12;
        const bool is_plain =
            !poly::has_parameters(minimal_, z_) &&
            std::none_of(a.factors.begin(), a.factors.end(), [&](const poly::Factor& each) {
                return poly::degree_in(*each.base, z_) > 0 && poly::has_parameters(*each.base, z_);
            });
        const bool is_low = poly::degree_in(minimal_, z_) <= most_joined_degree;
        const auto is_long = [&](const poly::Factor& each) {
            return poly::degree_in(*each.base, z_) >= 2 * poly::degree_in(minimal_, z_);
        };
        const bool stays_product = !is_exact_ && (is_plain || !is_low);
        if (stays_product && std::none_of(a.factors.begin(), a.factors.end(), is_long))
            return a;
        Product reduced{a.scale, {}};
        for (const auto& [base, exponent] : a.factors) {
            Polynomial rest = remainder(*base, exponent, reduced);
            if (rest.is_zero())
                return {0, {}};
            reduced.include(poly::share(std::move(rest)), exponent);
        }
        if (stays_product)
            return reduced;
        if (is_plain && is_low)
            return rationalised(reduced, HUGE_VAL).value();
        const auto terms = [](const Product& b) {
            std::size_t count = 0;
            for (const poly::Factor& each : b.factors)
                count += each.base->size();
            return count;
        };
        reduced = gcd::lowest_terms(ring_, reduced).whole();
        const std::optional<Product> joined = is_low && approx(terms(reduced)) < most_joined_terms
                                                  ? rationalised(reduced, most_joined_terms)
                                                  : std::nullopt;
        return joined && terms(*joined) < terms(reduced) ? *joined : reduced;
    }

    Product shortened(Product a) const {
        if (a.is_zero() || (a = simplified(a)).is_zero())
            return a;
        return algebraic::reduced(ring_, reading_.generators.roots,
                                  gcd::lowest_terms(ring_, a).whole());
    }

    /// Makes each digit one short product, or none.
    void shorten(Series& series) const {
        for (Sum& digit : series)
            if (Product a = shortened(gcd::sum(ring_, std::exchange(digit, {}))); !a.is_zero())
                digit = {std::move(a)};
    }

    /// Floats that are rounded one by one could cancel. So the series without symbols are
    /// multiplied first, and each digit of their product is rounded as a whole.
    void join_numbers(Terms& terms) const {
        constexpr std::size_t most_products = 20;
        const std::size_t count = cln::cl_I_to_ulong(terms.pole.exponent);
        const auto has_only_numbers = [&](const Series& series) {
            return std::all_of(series.begin(), series.end(),
                               [&](const Sum& a) { return writer_.is_number(a); });
        };
        Series numbers{Sum(1)};
        for (Series& series : std::exchange(terms.factors, {}))
            if (!has_only_numbers(series))
                terms.factors.push_back(std::move(series));
            else if ((numbers = series_product(numbers, series, count)).back().size() >
                     most_products)
                shorten(numbers);
        if (!has_only_numbers(terms.numerator)) {
            terms.factors.push_back(std::move(numbers));
            return;
        }
        if (writer_.is_number({terms.common}))
            numbers = series_product(numbers, {{std::exchange(terms.common, {})}}, count);
        terms.numerator = series_product(terms.numerator, numbers, count);
    }

    /// Whether a is zero at a root. Relations between the parameters may split P, and then make
    /// the denominator of an inverse modulo P zero.
    bool vanishes(const Product& a) const {
        return a.is_zero() ||
               std::any_of(a.factors.begin(), a.factors.end(), [&](const poly::Factor& each) {
                   if (cln::minusp(each.exponent))
                       return false;
                   Product unused;
                   Polynomial rest = remainder(*each.base, 1, unused);
                   if (!rest.is_zero() && !reading_.relations.empty())
                       rest = gcd::lowest_terms(ring_,
                                                resultant::inverse_mod(ring_, rest, minimal_, z_))
                                  .denominator;
                   return algebraic::reduced_multiple(ring_, reading_.relations, std::move(rest))
                       .is_zero();
               });
    }

    const expr::Reading& reading_;
    poly::Ring ring_; ///< That of the reading, and z.
    const poly::Variable z_;
    const bool is_exact_;
    Polynomial minimal_; ///< P(z)
    RootWriter writer_;
    std::vector<Terms> terms_;
    std::map<std::size_t, bool> vanishing_; ///< By digit.
};

} // namespace

poly_residue_sum residues(const expr::Reading& reading) {
    const poly::Ring& ring = reading.generators.ring;
    const RationalFunction f(reading, factor::PastLimit::refused, true);
    const auto is_linear = [](const poly::Shared& base) {
        return !base || poly::degree_in(*base, x) == 1;
    };
    const roots::RootList list = roots::roots_of(reading, f.poles);
    const std::vector<roots::Root>& roots = list.roots;

    poly_residue_sum result;
    std::map<poly::Shared, std::vector<Numerator>> at_linear;
    TermWriter writer(reading);
    for (const Terms& terms : f.terms(ring, reading.relations, is_linear))
        for (const auto& [c, order] : writer.numerators(terms))
            if (!terms.pole.base) {
                result.polynomial = c;
            } else if (!terms.has_series() || expr::is_seen_to_be_nonzero(c) ||
                       !algebraic::reduced(ring, reading.relations,
                                           joined_numerator(ring, terms, order))
                            .is_zero()) {
                // The pole l x + c is l (x - z).
                const ex l = writer.polynomial(poly::lead_in(*terms.pole.base, x));
                at_linear[terms.pole.base].push_back(
                    {c * expr::principal_power(l, GiNaC::numeric(-order)), order});
            }

    std::vector<std::vector<poly_residue>> by_root(roots.size());
    std::optional<Pole> pole;
    std::map<balls::Bits, Ball> places; // Those of the last root, which its conjugate mirrors.
    for (std::size_t i = 0; i < roots.size(); ++i) {
        const roots::Root& root = roots[i];
        const bool is_first = i == 0 || roots[i - 1].factor.base != root.factor.base;
        if (is_first && !is_linear(root.factor.base))
            pole.emplace(reading, f, root);
        const bool mirrors = root.is_conjugate_of_previous;
        if (!mirrors)
            places.clear();
        const balls::Enclosure place = [&](balls::Bits bits) {
            if (places.count(bits) == 0)
                places.emplace(bits, mirrors ? conjugate(root.place(bits)) : root.place(bits));
            return mirrors ? conjugate(places.at(bits)) : places.at(bits);
        };
        for (const auto& [c, order] : is_linear(root.factor.base) ? at_linear[root.factor.base]
                                                                  : pole->at(root.value, place))
            if (!c.is_zero())
                by_root[i].push_back({root.value, GiNaC::numeric(order), c});
    }
    for (const std::size_t i : list.order) {
        std::sort(by_root[i].begin(), by_root[i].end(),
                  [](const poly_residue& a, const poly_residue& b) { return a.order < b.order; });
        result.terms.insert(result.terms.end(), by_root[i].begin(), by_root[i].end());
    }
    return result;
}

} // namespace ginac_sqfree::fractions
