#include "gcd/gcd.h"

#include "gcd/divide.h"
#include "gcd/methods.h"
#include "integer/half_gcd.h"
#include "modular/lifting.h"
#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "zp/divide.h"
#include "zp/gcd.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace ginac_sqfree::gcd {
namespace {

using poly::Polynomial;

// The parts are the first input over the gcd, and the gcd: the one that shows first is lifted.
// A common divisor whose degree in t is that of the images' gcd is the greatest.
class CommonDivisor final : public modular::Goal {
public:
    explicit CommonDivisor(const modular::Inputs& inputs) : inputs_(inputs) {}

    zp::Parts split(const zp::Field& field, modular::ImageSet images,
                    const modular::Shape* /*expected*/) const override {
        zp::Parts parts(2, {1, {}});
        zp::Poly& common = parts[gcd_part].P_k;
        zp::Poly& rest = parts[cofactor_part].P_k;
        common = zp::gcd_multiple(field, images[0], std::move(images[1]));
        // One inverse makes both parts monic.
        const zp::Residue lead = common.back();
        const zp::Residue inverse = field.inverse(field.mul(lead, images[0].back()));
        zp::scale(field, common, field.mul(inverse, images[0].back()));
        rest = common.size() == 1 ? std::move(images[0]) : zp::quotient(field, images[0], common);
        zp::scale(field, rest, field.mul(inverse, lead));
        return parts;
    }

    bool is_luckier(const modular::Shape& shape, const modular::Shape& other) const override {
        return shape.degrees[gcd_part] < other.degrees[gcd_part];
    }

    bool is_settled_by(const modular::Shape& shape) override {
        cofactors.clear();
        if (shape.degrees[gcd_part] == 0)
            return true;
        for (const modular::Graded& input : inputs_.grading.inputs)
            if (input.degree == shape.degrees[gcd_part]) {
                if (keeps(shape, *input.polynomial, input.polynomial, Polynomial(1)))
                    return true;
                throw modular::Unlucky{true};
            }
        if (inputs_.ring.field.is_rational())
            common_top_ = big_gcd(top_of(0), top_of(1));
        return false;
    }

    modular::Need need(const modular::Shape& /*shape*/) const override {
        return modular::Need::any_one;
    }

    Integer likely_top(const modular::Shape& /*shape*/, std::size_t part) const override {
        return part == gcd_part || !inputs_.ring.field.is_rational()
                   ? common_top_
                   : cln::abs(cln::exquo(top_of(0), common_top_));
    }

    bool accept(const modular::Shape& shape, modular::Candidates candidates) override {
        if (candidates[gcd_part])
            return keeps(shape, std::move(*candidates[gcd_part]), nullptr, {});
        const Polynomial* const first = inputs_.grading.inputs[0].polynomial;
        std::optional<poly::Quotient> common = divide_within_limit(
            inputs_.ring, *first, *candidates[cofactor_part], &inputs_.grading.weights);
        return common &&
               keeps(shape, std::move(common->numerator), first, *candidates[cofactor_part]);
    }

    Polynomial divisor{Integer(1)};
    std::vector<Polynomial> cofactors; ///< Over Q.

private:
    static constexpr std::size_t cofactor_part = 0;
    static constexpr std::size_t gcd_part = 1;

    const Integer& top_of(std::size_t input) const {
        const modular::Graded& graded = inputs_.grading.inputs[input];
        return graded.polynomial->coefficient(graded.top_term);
    }

    /// One input may be known to be the candidate times a cofactor.
    bool keeps(const modular::Shape& shape, Polynomial candidate, const Polynomial* known_multiple,
               const Polynomial& known_cofactor) {
        if (modular::degree_under(inputs_.grading.weights, candidate) != shape.degrees[gcd_part])
            return false;
        const Integer before = candidate.coefficient(0);
        candidate = modular::normalised(inputs_.ring, std::move(candidate));
        cofactors.clear();
        for (const modular::Graded& input : inputs_.grading.inputs) {
            std::optional<poly::Quotient> rest;
            if (input.polynomial != known_multiple)
                rest = divide_within_limit(inputs_.ring, *input.polynomial, candidate,
                                           &inputs_.grading.weights);
            else
                rest = {
                    poly::scaled(known_cofactor, inputs_.ring.field.is_rational()
                                                     ? cln::exquo(before, candidate.coefficient(0))
                                                     : 1),
                    1};
            if (!rest)
                return false;
            cofactors.push_back(std::move(rest->numerator));
        }
        divisor = std::move(candidate);
        return true;
    }

    const modular::Inputs& inputs_;
    Integer common_top_ = 1; ///< The top coefficient of the gcd divides it.
};

/// Whether they seem to differ by a rational factor.
bool may_be_proportional(const Polynomial& a, const Polynomial& b) {
    return a.size() == b.size() && poly::linear_hash(a, 1) * poly::linear_hash(b, 2) ==
                                       poly::linear_hash(a, 2) * poly::linear_hash(b, 1);
}

/// For a and b that no variable divides.
Polynomial gcd_without_monomials(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                                 std::vector<Polynomial>& cofactors) {
    if (a.is_constant() || b.is_constant())
        return Polynomial(1);
    if (may_be_proportional(a, b)) {
        Polynomial normal = modular::normalised(ring, a);
        if (poly::are_equal(normal, modular::normalised(ring, b))) {
            if (ring.field.is_rational())
                cofactors = {Polynomial(poly::signed_content(a)),
                             Polynomial(poly::signed_content(b))};
            return normal;
        }
    }
    if (!ring.field.has_split_primes())
        return gcd_algebraic(ring, a, b, cofactors);
    if (ring.field.is_rational())
        if (std::optional<Polynomial> found = gcd_heuristic(ring, a, b, cofactors))
            return std::move(*found);
    // The monomials of the gcd are sought within the degrees of the first input.
    const bool swaps = a.size() > b.size();
    Random random;
    const modular::Inputs inputs(ring, {swaps ? &b : &a, swaps ? &a : &b}, random);
    CommonDivisor goal(inputs);
    modular::lift(inputs, goal, random);
    if (ring.field.is_rational())
        cofactors = std::move(goal.cofactors);
    if (swaps)
        std::reverse(cofactors.begin(), cofactors.end());
    return std::move(goal.divisor);
}

} // namespace

Polynomial gcd(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
               std::vector<Polynomial>* cofactors) {
    if (a.is_zero() || b.is_zero())
        return modular::normalised(ring, a.is_zero() ? b : a);
    poly::Strides a_strides(ring, a);
    poly::Strides b_strides(ring, b);
    Polynomial common;
    bool share_a_variable = false;
    for (poly::Variable x = 0; x < ring.variables; ++x) {
        poly::Strides::Axis& in_a = a_strides.axes[x];
        poly::Strides::Axis& in_b = b_strides.axes[x];
        common.push_power(x, std::min(in_a.low, in_b.low));
        share_a_variable = share_a_variable || (in_a.stride > 0 && in_b.stride > 0);
        in_a.stride = in_b.stride = std::gcd(in_a.stride, in_b.stride);
    }
    common.end_term(1);
    std::vector<Polynomial> rests;
    if (a_strides.is_trivial() && b_strides.is_trivial())
        return share_a_variable
                   ? gcd_without_monomials(ring, a, b, cofactors != nullptr ? *cofactors : rests)
                   : common;
    if (share_a_variable)
        common = poly::shifted(a_strides.inflate(gcd_without_monomials(
                                   ring, a_strides.deflate(a), b_strides.deflate(b), rests)),
                               common.monomial(0));
    if (cofactors != nullptr && !common.is_constant())
        *cofactors = quotients(ring, a, b, common);
    return common;
}

std::vector<Polynomial> quotients(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                                  const Polynomial& divisor) {
    std::optional<poly::Quotient> of_b = divide_within_limit(ring, b, divisor, nullptr);
    std::optional<poly::Quotient> of_a =
        of_b ? divide_within_limit(ring, a, divisor, nullptr) : std::nullopt;
    std::vector<Polynomial> both;
    if (of_a) {
        both.push_back(poly::scaled(std::move(of_a->numerator), of_b->denominator));
        both.push_back(poly::scaled(std::move(of_b->numerator), of_a->denominator));
    }
    return both;
}

Polynomial content(const poly::Ring& ring, const Polynomial& a,
                   const std::function<bool(poly::Variable)>& chosen) {
    if (std::all_of(a.powers().begin(), a.powers().end(),
                    [&](poly::Power power) { return chosen(power.variable()); }))
        return Polynomial(1);
    std::vector<Polynomial> coefficients = poly::coefficients_in(a, chosen);
    std::sort(coefficients.begin(), coefficients.end(),
              [](const Polynomial& x, const Polynomial& y) { return x.size() < y.size(); });
    Polynomial common;
    for (const Polynomial& coefficient : coefficients) {
        common = gcd(ring, common, coefficient);
        if (common.is_constant())
            break;
    }
    return common;
}

Polynomial cofactor(const poly::Ring& ring, const Polynomial& a, const Polynomial& b) {
    return modular::normalised(ring, divide_within_limit(ring, a, b, nullptr).value().numerator);
}

} // namespace ginac_sqfree::gcd
