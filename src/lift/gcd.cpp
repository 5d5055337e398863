#include "lift/gcd.h"

#include "lift/divide.h"
#include "lift/lifting.h"
#include "lift/normalise.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "zp/divide.h"
#include "zp/gcd.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace ginac_sqfree::lift {
namespace {

using poly::Polynomial;

// A common divisor whose degree in t is that of the images' gcd is the greatest.
class CommonDivisor final : public Goal {
public:
    /// What is lifted is the gcd, or the first input over it.
    CommonDivisor(const Inputs& inputs, bool lifts_cofactor)
        : inputs_(inputs), lifts_cofactor_(lifts_cofactor) {}

    zp::Parts split(const zp::Field& field, ImageSet images,
                    const Shape* /*expected*/) const override {
        if (!lifts_cofactor_)
            return {{1, zp::gcd(field, std::move(images[0]), std::move(images[1]))}};
        return {
            {1, zp::monic(field, zp::quotient(field, images[0],
                                              zp::gcd(field, images[0], std::move(images[1]))))}};
    }

    bool is_luckier(std::size_t total_degree, std::size_t other) const override {
        return gcd_degree(total_degree) < gcd_degree(other);
    }

    bool is_settled_by(const Shape& shape) override {
        cofactors.clear();
        if (gcd_degree(shape.total_degree) == 0)
            return true;
        for (const Graded& input : inputs_.grading.inputs)
            if (input.degree == gcd_degree(shape.total_degree)) {
                if (keeps(shape, normalised(inputs_.ring, *input.polynomial), input.polynomial))
                    return true;
                throw Unlucky{true};
            }
        return false;
    }

    bool can_derive_first(const Shape& /*shape*/) const override { return false; }

    bool accept(const Shape& shape, Candidates candidates) override {
        if (!lifts_cofactor_)
            return keeps(shape, std::move(*candidates[0]), nullptr);
        const Grading& grading = inputs_.grading;
        std::optional<poly::Quotient> common = divide_within_limit(
            inputs_.ring, *grading.inputs[0].polynomial, *candidates[0], &grading.weights);
        return common &&
               keeps(shape, normalised(inputs_.ring, std::move(common->numerator)), nullptr);
    }

    Polynomial divisor{Integer(1)};
    std::vector<Polynomial> cofactors;

private:
    std::size_t gcd_degree(std::size_t lifted_degree) const {
        return lifts_cofactor_ ? inputs_.grading.inputs[0].degree - lifted_degree : lifted_degree;
    }

    bool keeps(const Shape& shape, Polynomial candidate, const Polynomial* known_multiple) {
        if (degree_under(inputs_.grading.weights, candidate) != gcd_degree(shape.total_degree))
            return false;
        cofactors.clear();
        for (const Graded& input : inputs_.grading.inputs) {
            if (input.polynomial == known_multiple) {
                cofactors.emplace_back(poly::signed_content(*known_multiple));
                continue;
            }
            std::optional<poly::Quotient> rest = divide_within_limit(
                inputs_.ring, *input.polynomial, candidate, &inputs_.grading.weights);
            if (!rest)
                return false;
            cofactors.push_back(std::move(rest->numerator));
        }
        divisor = std::move(candidate);
        return true;
    }

    const Inputs& inputs_;
    bool lifts_cofactor_;
};

/// Whether they seem to differ by a rational factor.
bool may_be_proportional(const Polynomial& a, const Polynomial& b) {
    return a.size() == b.size() && poly::linear_hash(a, 1) * poly::linear_hash(b, 2) ==
                                       poly::linear_hash(a, 2) * poly::linear_hash(b, 1);
}

/// Ends a lifting from within.
struct Abandoned {};

/// Where the gcd turns out long, its cofactor may be short.
CommonDivisor lift_gcd(const Inputs& inputs, Random& random) {
    CommonDivisor direct(inputs, false);
    CommonDivisor by_cofactor(inputs, true);
    bool has_tried = false;
    by_cofactor.on_long_part = [] { throw Abandoned{}; };
    direct.on_long_part = [&] {
        if (std::exchange(has_tried, true))
            return;
        try {
            lift(inputs, by_cofactor, random);
        } catch (const Abandoned&) {
            return;
        }
        throw Abandoned{};
    };
    try {
        lift(inputs, direct, random);
    } catch (const Abandoned&) {
        return by_cofactor;
    }
    return direct;
}

/// For a and b that no variable divides.
Polynomial gcd_without_monomials(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
                                 std::vector<Polynomial>& cofactors) {
    if (a.is_constant() || b.is_constant())
        return Polynomial(1);
    if (may_be_proportional(a, b)) {
        Polynomial normal = normalised(ring, a);
        if (poly::are_equal(normal, normalised(ring, b))) {
            cofactors = {Polynomial(poly::signed_content(a)), Polynomial(poly::signed_content(b))};
            return normal;
        }
    }
    // The monomials of the gcd are sought within the degrees of the first input.
    const bool swaps = a.size() > b.size();
    Random random;
    const Inputs inputs(ring, {swaps ? &b : &a, swaps ? &a : &b}, random);
    CommonDivisor goal = lift_gcd(inputs, random);
    cofactors = std::move(goal.cofactors);
    if (swaps)
        std::reverse(cofactors.begin(), cofactors.end());
    return std::move(goal.divisor);
}

} // namespace

Polynomial gcd(const poly::Ring& ring, const Polynomial& a, const Polynomial& b,
               std::vector<Polynomial>* cofactors) {
    if (a.is_zero() || b.is_zero())
        return normalised(ring, a.is_zero() ? b : a);
    poly::Lattice a_lattice(ring, a);
    poly::Lattice b_lattice(ring, b);
    Polynomial common;
    bool share_a_variable = false;
    for (poly::Variable x = 0; x < ring.variables; ++x) {
        poly::Lattice::Axis& in_a = a_lattice.axes[x];
        poly::Lattice::Axis& in_b = b_lattice.axes[x];
        common.push_power(x, std::min(in_a.low, in_b.low));
        share_a_variable = share_a_variable || (in_a.stride > 0 && in_b.stride > 0);
        in_a.stride = in_b.stride = std::gcd(in_a.stride, in_b.stride);
    }
    common.end_term(1);
    std::vector<Polynomial> rests;
    if (a_lattice.is_trivial() && b_lattice.is_trivial())
        return share_a_variable
                   ? gcd_without_monomials(ring, a, b, cofactors != nullptr ? *cofactors : rests)
                   : common;
    if (share_a_variable)
        common = poly::shifted(a_lattice.inflate(gcd_without_monomials(
                                   ring, a_lattice.deflate(a), b_lattice.deflate(b), rests)),
                               common.monomial(0));
    if (cofactors != nullptr && !common.is_constant())
        for (const Polynomial* input : {&a, &b})
            cofactors->push_back(
                divide_within_limit(ring, *input, common, nullptr).value().numerator);
    return common;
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
    return normalised(ring, divide_within_limit(ring, a, b, nullptr).value().numerator);
}

} // namespace ginac_sqfree::lift
