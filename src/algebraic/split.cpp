// Under relations, the inputs are split in one fibre after another, by the methods for number
// fields, and the parts are interpolated in the parameters under the roots (Brown; van Hoeij and
// Monagan).
#include "algebraic/split.h"

#include "algebraic/fibre.h"
#include "algebraic/normal_form.h"
#include "gcd/gcd.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"
#include "sqfree/decompose_product.h"
#include "support/limits.h"

#include <algorithm>
#include <utility>

namespace ginac_sqfree::algebraic {
namespace {

using poly::Polynomial;
using poly::Quotient;

/// a + sign * b
Quotient combined(const Quotient& a, const Quotient& b, int sign) {
    const Polynomial sum =
        poly::sum({{&a.numerator, b.denominator}, {&b.numerator, sign * a.denominator}});
    const Integer denominator = a.denominator * b.denominator;
    const Integer common = cln::gcd(poly::signed_content(sum), denominator);
    return {poly::scaled(sum, 1 / Rational(common)), cln::exquo(denominator, common)};
}

/// By Gauss's lemma, a monic factor of f times the leading coefficient of f has no pole but those
/// of the roots. Times the result, its coordinates in the w are polynomials.
///
/// Those of an integral element may have poles where radicands have zeros. At a prime with the
/// exponent e in the radicand of w, w^j has the order j e / index. Nested roots get a cruder bound.
Polynomial denominator_bound(const poly::Ring& ring, const Relations& relations) {
    Integer degree = 1;
    for (const Relation& relation : relations)
        degree = degree * relation.index;
    poly::Product orders;
    poly::Factors bound;
    poly::Shared clearing = poly::share(Polynomial(1)); // Makes the roots so far integral.
    for (const auto& [w, index, value] : relations) {
        const bool is_nested =
            has_related(relations, value.numerator) || has_related(relations, value.denominator);
        for (const Polynomial* side : {&value.numerator, &value.denominator})
            if (is_nested)
                bound.insert(bound.end(), {{poly::share(*side), 1}, {clearing, 1}});
            else if (!side->is_constant())
                orders.include(poly::share(*side), degree - cln::exquo(degree, index));
        clearing =
            poly::share(poly::expand(ring, {{poly::share(value.denominator), 1}, {clearing, 2}}));
    }
    for (const auto& [base, order] :
         sqfree::decompose_product(ring, orders, ring.variables, formula::B).pieces)
        if (order >= degree)
            bound.push_back({base, cln::floor1(order, degree)});
    return poly::expand(ring, bound);
}

/// The parts are held as one polynomial: the i-th is the coefficient of tag^i.
class Interpolation {
public:
    Interpolation(const Extension& extension, Points& points)
        : ring_{extension.ring.variables + 1, extension.ring.field},
          tag_(static_cast<poly::Variable>(extension.ring.variables)), extension_(extension),
          parameters_(parameters_of(extension.relations)), points_(points) {}

    Splitting run(std::vector<Polynomial> inputs) {
        const Polynomial bound = denominator_bound(extension_.ring, extension_.relations);
        for (std::size_t i = 0, count = inputs.size(); i < count; ++i) {
            for (const poly::Variable y : parameters_)
                limits::radicand_degree.check(approx(poly::degree_in(inputs[i], y)));
            const Polynomial lead = top_coefficient(ring_, inputs[i], [&](poly::Variable x) {
                return !extension_.is_related(x) &&
                       !std::binary_search(parameters_.begin(), parameters_.end(), x);
            });
            inputs.push_back(poly::multiply(ring_, lead, bound));
        }
        const Quotient all = missing(0, {std::move(inputs), extension_.relations}, {{}, 1});
        Splitting parts;
        for (std::size_t i = 0; i < pattern_.size(); ++i)
            parts[pattern_[i].first] =
                normal_form(extension_, poly::coefficient_of(all.numerator, tag_, i));
        return parts;
    }

private:
    /// What must be added to `known` to give the parts, on a slice where the parameters before
    /// `level` have values. Newton's scheme interpolates only these differences and stops at the
    /// first that is zero, so it visits about as many fibres as the parts' monomials have divisors.
    Quotient missing(std::size_t level, const Slice& slice, const Quotient& known) {
        if (level == parameters_.size())
            return combined(in_fibre(slice), known, -1);
        const poly::Variable y = parameters_[level];
        Quotient found{{}, 1};
        Polynomial vanishing(1);
        for (Integer value = points_.next();; value = value + 1) {
            const auto here = [&](const Quotient& a) -> Quotient {
                return {poly::value_at(a.numerator, y, value), a.denominator};
            };
            const Quotient more =
                missing(level + 1, slice.at(y, value), combined(here(known), here(found), 1));
            if (more.numerator.is_zero())
                return found;
            const Integer weight = poly::value_at(vanishing, y, value).coefficient(0);
            found = combined(
                found,
                {poly::multiply(ring_, more.numerator, vanishing), more.denominator * weight}, 1);
            vanishing = poly::multiply(ring_, vanishing,
                                       poly::difference(Polynomial(1, y, 1), Polynomial(value)));
        }
    }

    /// The slice holds the inputs, and then the leading coefficient that the parts of each get.
    Quotient in_fibre(const Slice& slice) {
        limits::interpolation_points.check(approx(++fibres_));
        const Fibre fibre(ring_, slice.relations);
        if (!fibre.dependent.empty())
            throw UnfitPoint{fibre.dependent[0]};
        std::vector<Polynomial> inputs;
        std::vector<Quotient> leads;
        for (std::size_t i = 0, count = slice.polynomials.size() / 2; i < count; ++i) {
            inputs.push_back(fibre.image(slice.polynomials[i]).numerator);
            if (leads.emplace_back(fibre.image(slice.polynomials[count + i])).numerator.is_zero())
                throw UnfitPoint{};
        }
        Pattern pattern;
        Quotient all{{}, 1};
        for (const auto& [exponents, part] :
             split_freely(fibre.ring, extension_.main_variables, inputs)) {
            const Quotient& lead = leads[exponents[0] > 0 ? 0 : 1];
            const Polynomial factor =
                poly::multiply(ring_, lead.numerator, Polynomial(1, tag_, pattern.size()));
            all = combined(all,
                           {fibre.preimage(poly::multiply(fibre.ring, part, factor)),
                            lead.denominator * poly::lead_of(part)},
                           1);
            pattern.emplace_back(exponents, poly::hash_of(part.monomial(poly::leading_term(part))));
        }
        if (pattern.empty() || (fibres_ > 1 && pattern != pattern_))
            throw UnfitPoint{};
        pattern_ = std::move(pattern);
        return all;
    }

    /// The exponents and the leading monomial of each part.
    using Pattern = std::vector<std::pair<Splitting::key_type, std::uint64_t>>;

    const poly::Ring ring_;
    const poly::Variable tag_;
    const Extension& extension_;
    const std::vector<poly::Variable> parameters_;
    Points& points_;
    std::size_t fibres_ = 0;
    Pattern pattern_;
};

/// The partial products start from the leading coefficient of f, which keeps them as short as f.
bool multiply_back(const Extension& extension, const Splitting& parts, const Polynomial& f,
                   std::size_t input) {
    Polynomial product = extension.lead_of(f);
    for (const auto& [exponents, part] : parts)
        for (poly::Exponent k = 0; k < exponents[input]; ++k)
            product = primitive_product(extension, product, part);
    const Polynomial difference =
        poly::difference(poly::multiply(extension.ring, f, extension.lead_of(product)),
                         poly::multiply(extension.ring, product, extension.lead_of(f)));
    return reduced_multiple(extension.ring, extension.relations, difference).is_zero();
}

} // namespace

Splitting split_freely(const poly::Ring& ring, std::size_t main_variables,
                       const std::vector<Polynomial>& inputs) {
    const Extension plain{ring, main_variables, {}};
    Splitting parts;
    if (inputs.size() == 1) {
        const poly::Product f{1, {{poly::share(inputs[0]), 1}}};
        const poly::Factors pieces =
            sqfree::decompose_product(ring, f, main_variables, formula::B).pieces;
        if (pieces.empty() || is_one(pieces.back().exponent))
            return parts;
        for (const auto& [base, k] : pieces) {
            Polynomial& part = parts.try_emplace({cln::cl_I_to_ulong(k), 0}, 1).first->second;
            part = poly::multiply(ring, part, *base);
        }
    } else if (Polynomial gcd = gcd::gcd(ring, inputs[0], inputs[1]); plain.has_main(gcd)) {
        for (std::size_t i = 0; i < 2; ++i)
            if (Polynomial rest = gcd::cofactor(ring, inputs[i], gcd); plain.has_main(rest))
                parts[{1 - i, i}] = std::move(rest);
        parts[{1, 1}] = std::move(gcd);
    }
    return parts;
}

Splitting split_by_interpolation(const Extension& extension, std::vector<Polynomial> inputs,
                                 Points& points) {
    Splitting parts = Interpolation(extension, points).run(inputs);
    for (std::size_t i = 0; i < inputs.size(); ++i)
        if (!multiply_back(extension, parts, inputs[i], i))
            throw UnfitPoint{};
    return parts;
}

} // namespace ginac_sqfree::algebraic
