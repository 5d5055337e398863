// A root of an irreducible pole P becomes one more parameter z, as in Bronstein and Salvy's method.
// P(x) is then (x - z) Q(x), and the partial fractions at the linear pole x - z give each
// coefficient as an expression in z. It is zero at one root exactly if P(z) divides it, and so at
// all.
#include "fractions/residues.h"

#include "expr/ball_evaluator.h"
#include "expr/branches.h"
#include "expr/precision.h"
#include "expr/read/read.h"
#include "expr/sample_point.h"
#include "expr/write/write.h"
#include "fractions/terms.h"
#include "gcd/common_factors.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "resultant/inverse.h"
#include "resultant/long_division.h"
#include "roots/root_list.h"
#include "support/limits.h"

#include <algorithm>
#include <map>

namespace ginac_sqfree::fractions {
namespace {

using balls::Ball;
using expr::main_variable;
using GiNaC::ex;
using poly::Polynomial;

/// Evaluates an expression in z at a root.
class RootEvaluator : public expr::BallEvaluator {
public:
    RootEvaluator(ex z, Ball root, balls::Bits precision)
        : BallEvaluator(precision), z_(std::move(z)), powers_{{1, std::move(root)}} {}

private:
    Ball evaluate(const ex& e) override {
        const bool is_power = expr::kind_of(e) == expr::Kind::power &&
                              expr::base_of(e).is_equal(z_) &&
                              expr::exponent_of(e).info(GiNaC::info_flags::posint);
        return is_power         ? power(cln::the<Integer>(expr::value_of(expr::exponent_of(e))))
               : e.is_equal(z_) ? power(1)
                                : BallEvaluator::evaluate(e);
    }

    /// From two halves, since a chain of products would widen the balls exponentially.
    const Ball& power(const Integer& n) {
        if (powers_.count(n) == 0)
            powers_.emplace(n, power(n >> 1) * power(n - (n >> 1)));
        return powers_.at(n);
    }

    ex z_;
    std::map<Integer, Ball> powers_;
};

/// One irreducible pole of degree 2 or more, in a reading whose last variable is its root.
class Pole {
public:
    Pole(const expr::Reading& with_z, const poly::Factor& pole)
        : reading_(with_z), ring_(with_z.generators.ring), pole_(pole),
          z_(static_cast<poly::Variable>(ring_.variables - 1)),
          symbol_(with_z.generators.list[z_].written), minimal_(*pole.base) {
        for (poly::Power& power : minimal_.powers())
            power = {power.variable() == main_variable ? z_ : power.variable(), power.exponent()};
    }

    /// The terms at x - z, with numerators in z. They are short where the roots are exact.
    std::vector<FractionTerm> terms(RationalFunction f, bool is_exact) const {
        const poly::Shared line =
            poly::share(poly::difference(Polynomial(1, main_variable, 1), Polynomial(1, z_, 1)));
        // Q is the sum of P^(i)(z) (x - z)^(i-1) / i!, and only its first digits matter.
        Polynomial Q;
        Polynomial taylor = minimal_;
        Polynomial shift(1);
        for (Integer i = 1; i <= pole_.exponent && poly::degree_in(taylor, z_) > 0; i = i + 1) {
            taylor = poly::scaled(poly::derivative(taylor, z_), 1 / Rational(i));
            const Polynomial term = gcd::times(ring_, taylor, shift);
            Q = poly::sum({{&Q, 1}, {&term, 1}});
            shift = gcd::times(ring_, shift, *line);
        }
        for (poly::Factor& each : f.poles)
            each.base = each.base == pole_.base ? line : each.base;
        f.poles.push_back({poly::share(std::move(Q)), pole_.exponent});
        return terms_of(
            reading_, f, [&](const poly::Shared& base) { return base == line; },
            [&](const poly::Product& a) { return simplified(a, is_exact); });
    }

    /// At the root of a quadratic, each polynomial in z is expanded, so that its terms can cancel.
    ex at_exact_root(const ex& c, const ex& root) const {
        const ex value = expr::substituted(c, {{symbol_, root}});
        if (poly::degree_in(minimal_, z_) > 2 || !expr::contains(c, symbol_))
            return value;
        if (!has_parameter(c) && !poly::has_parameters(minimal_, z_))
            return expr::expand_keeping_branches(value);
        if (expr::kind_of(c) == expr::Kind::sum &&
            std::all_of(c.begin(), c.end(), [](const ex& term) {
                return !expr::contains(
                    term, [](const ex& e) { return expr::kind_of(e) == expr::Kind::sum; });
            }))
            return expr::expand_keeping_branches(value);
        return c.nops() == 0 ? value : expr::map_operands(c, [&](const ex& part) {
            return at_exact_root(part, root);
        });
    }

    /// c with a float in place of each largest part that has no symbol but z.
    ex at_float_root(const ex& c, const balls::Enclosure& root) {
        if (!has_parameter(c))
            return number_at(c, root);
        if (!expr::contains(c, symbol_))
            return c;
        if (expr::kind_of(c) == expr::Kind::power)
            return expr::principal_power(at_float_root(expr::base_of(c), root),
                                         expr::exponent_of(c));
        // Terms with the same parameters are added up first, since they may cancel.
        GiNaC::exmap sums;
        for (const ex& term : expr::operands(c, expr::Kind::sum)) {
            ex number = 1;
            ex rest = 1;
            for (const ex& factor : expr::operands(term, expr::Kind::product))
                (has_parameter(factor) ? rest : number) *= factor;
            sums[rest] += number;
        }
        ex result;
        for (const auto& [rest, number] : sums) {
            ex term = number_at(number, root);
            for (const ex& factor : expr::operands(rest, expr::Kind::product))
                term *= factor.is_equal(1) ? factor : at_float_root(factor, root);
            result += term;
        }
        return result;
    }

    /// Whether c vanishes at the roots. An exact test, which joins all its fractions.
    bool vanishes(const ex& c) {
        if (const auto known = vanishing_.find(c); known != vanishing_.end())
            return known->second;
        const expr::Reading both =
            expr::read({{c, expr::Writer(reading_).polynomial(minimal_)}, symbol_});
        const poly::Ring& ring = both.generators.ring;
        const poly::Product quotient =
            both.value().is_zero() ? both.value() : gcd::lowest_terms(ring, both.value()).whole();
        poly::Product numerator{1, {}};
        std::copy_if(quotient.factors.begin(), quotient.factors.end(),
                     std::back_inserter(numerator.factors),
                     [](const poly::Factor& each) { return cln::plusp(each.exponent); });
        const poly::Factors common = gcd::common_factors(ring, numerator, both.values[1]).gcd;
        return vanishing_[c] =
                   quotient.is_zero() ||
                   std::any_of(common.begin(), common.end(), [](const poly::Factor& each) {
                       return poly::degree_in(*each.base, main_variable) > 0;
                   });
    }

private:
    bool has_parameter(const ex& e) const {
        return expr::contains(e, [&](const ex& part) {
            return expr::kind_of(part) == expr::Kind::symbol && !part.is_equal(symbol_);
        });
    }

    /// b modulo P(z). The denominator of that, to the given power, goes into the product.
    Polynomial remainder(const Polynomial& b, const Integer& exponent,
                         poly::Product& product) const {
        gcd::Fraction rest = resultant::pseudo_remainder(ring_, b, minimal_, z_);
        product.include(poly::share(std::move(rest.denominator)), -exponent);
        return std::move(rest.numerator);
    }

    /// a with its bases in z joined in one polynomial, or nothing if that has more terms than
    /// `most`.
    std::optional<poly::Product> rationalised(const poly::Product& a, double most) const {
        poly::Product result{a.scale, {}};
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
    /// shorter of that and a product. At float roots, a product without parameters is best left as
    /// it is.
    poly::Product simplified(const poly::Product& a, bool is_exact) const {
        constexpr double most_joined_terms = 100;
        constexpr poly::Exponent most_joined_degree = 12;
        const bool is_plain =
            !poly::has_parameters(minimal_, z_) &&
            std::none_of(a.factors.begin(), a.factors.end(), [&](const poly::Factor& each) {
                return poly::degree_in(*each.base, z_) > 0 && poly::has_parameters(*each.base, z_);
            });
        const bool is_low = poly::degree_in(minimal_, z_) <= most_joined_degree;
        if (!is_exact && (is_plain || !is_low))
            return a;
        poly::Product reduced{a.scale, {}};
        for (const auto& [base, exponent] : a.factors) {
            Polynomial rest = remainder(*base, exponent, reduced);
            if (rest.is_zero())
                return {0, {}};
            reduced.include(poly::share(std::move(rest)), exponent);
        }
        if (is_plain && is_low)
            return rationalised(reduced, HUGE_VAL).value();
        const auto terms = [](const poly::Product& b) {
            std::size_t count = 0;
            for (const poly::Factor& each : b.factors)
                count += each.base->size();
            return count;
        };
        reduced = gcd::lowest_terms(ring_, reduced).whole();
        const std::optional<poly::Product> joined =
            is_low && approx(terms(reduced)) < most_joined_terms
                ? rationalised(reduced, most_joined_terms)
                : std::nullopt;
        return joined && terms(*joined) < terms(reduced) ? *joined : reduced;
    }

    /// Refines the root as far as the cancellation in c needs.
    ex number_at(const ex& c, const balls::Enclosure& root) {
        const balls::Bits wanted = expr::bits_of_digits();
        for (balls::Bits bits = wanted + 64;; bits *= 2) {
            const Ball value = RootEvaluator(symbol_, root(bits), bits)(c);
            if (value.is_accurate_to(wanted))
                return GiNaC::numeric(balls::with_precision(value.mid(), wanted));
            if (value.may_be_zero() && value.is_finite() && bits > 2 * wanted + 256 && vanishes(c))
                return 0;
            limits::cancelled_bits.check(approx(bits - wanted));
        }
    }

    const expr::Reading& reading_;
    const poly::Ring& ring_;
    const poly::Factor pole_;
    const poly::Variable z_;
    const ex symbol_;
    Polynomial minimal_; ///< P(z)
    std::map<ex, bool, GiNaC::ex_is_less> vanishing_;
};

} // namespace

poly_residue_sum residues(const expr::Reading& reading) {
    const RationalFunction fraction(reading, factor::PastLimit::refused);
    const auto is_linear = [](const poly::Shared& base) {
        return !base || poly::degree_in(*base, main_variable) == 1;
    };
    const roots::RootList list = roots::roots_of(reading, fraction.poles);
    const std::vector<roots::Root>& roots = list.roots;

    poly_residue_sum result;
    std::map<poly::Shared, std::vector<FractionTerm>> terms;
    expr::Writer writer(reading);
    for (FractionTerm& term : terms_of(reading, fraction, is_linear)) {
        if (!term.pole.base) {
            result.polynomial = term.numerator;
        } else if (!term.is_sum_of_products || expr::is_seen_to_be_nonzero(term.numerator) ||
                   !expr::read({{term.numerator}}).value().is_zero()) {
            // The pole l x + c is l (x - z).
            term.numerator *= expr::principal_power(
                writer.polynomial(poly::lead_in(*term.pole.base, main_variable)),
                GiNaC::numeric(-term.pole.exponent));
            terms[term.pole.base].push_back(std::move(term));
        }
    }

    expr::Reading with_z = reading;
    const ex z = GiNaC::symbol("z");
    with_z.generators.list.push_back({{z, 1}, 1, z});
    ++with_z.generators.ring.variables;
    std::vector<std::vector<poly_residue>> by_root(roots.size());
    std::optional<Pole> pole;
    std::map<balls::Bits, Ball> places; // Those of the last root, which its conjugate mirrors.
    for (std::size_t i = 0; i < roots.size(); ++i) {
        const roots::Root& root = roots[i];
        const bool is_first = i == 0 || roots[i - 1].factor.base != root.factor.base;
        if (is_first && !is_linear(root.factor.base))
            terms[root.factor.base] =
                pole.emplace(with_z, root.factor).terms(fraction, root.is_exact);
        const bool mirrors = root.is_conjugate_of_previous;
        if (!mirrors)
            places.clear();
        const balls::Enclosure place = [&](balls::Bits bits) {
            if (places.count(bits) == 0)
                places.emplace(bits, mirrors ? conjugate(root.place(bits)) : root.place(bits));
            return mirrors ? conjugate(places.at(bits)) : places.at(bits);
        };
        for (const FractionTerm& term : terms[root.factor.base]) {
            const ex c = is_linear(root.factor.base) ? term.numerator
                         : root.is_exact ? pole->at_exact_root(term.numerator, root.value)
                                         : pole->at_float_root(term.numerator, place);
            const bool is_doubtful = root.is_exact && term.is_sum_of_products &&
                                     !is_linear(root.factor.base) &&
                                     !expr::is_seen_to_be_nonzero(c);
            if (!c.is_zero() && !(is_doubtful && pole->vanishes(term.numerator)))
                by_root[i].push_back({root.value, GiNaC::numeric(term.pole.exponent), c});
        }
    }
    for (const std::size_t i : list.order) {
        std::sort(by_root[i].begin(), by_root[i].end(),
                  [](const poly_residue& a, const poly_residue& b) { return a.order < b.order; });
        result.terms.insert(result.terms.end(), by_root[i].begin(), by_root[i].end());
    }
    return result;
}

} // namespace ginac_sqfree::fractions
