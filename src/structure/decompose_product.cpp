#include "structure/decompose_product.h"

#include "lift/gcd.h"
#include "lift/normalise.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "structure/refine.h"
#include "structure/split.h"

#include <algorithm>
#include <map>
#include <utility>

namespace ginac_sqfree::structure {
namespace {

using poly::Polynomial;
using poly::Shared;

/// Higher powers of an algebraic number stay unexpanded in the unit.
constexpr long most_folded_power = 1000;

class Decomposer {
public:
    Decomposer(const poly::Ring& ring, std::size_t main_variables, formula method)
        : ring_(ring), main_variables_(main_variables), method_(method) {}

    Decomposition run(const poly::Product& f, LoneBase lone) {
        keeps_base_ = lone == LoneBase::keep && f.factors.size() == 1 &&
                      is_one(f.factors[0].exponent) && ring_.field.is_rational() &&
                      main_variables_ == ring_.variables;
        unit_.scale = f.scale;
        for (const auto& [base, exponent] : f.factors)
            add_base(base, exponent);
        Decomposition result;
        result.pieces = refine(ring_, std::move(families_), unit_);
        for (const auto& [x, exponent] : variable_powers_)
            if (!cln::zerop(exponent))
                result.pieces.push_back({poly::share(Polynomial(1, x, 1)), exponent});
        const auto by_exponent = [](const poly::Factor& a, const poly::Factor& b) {
            return a.exponent < b.exponent;
        };
        if (!std::is_sorted(result.pieces.begin(), result.pieces.end(), by_exponent))
            std::sort(result.pieces.begin(), result.pieces.end(), by_exponent);
        fold_constants();
        result.unit = std::move(unit_);
        return result;
    }

private:
    bool is_main(poly::Variable x) const { return x < main_variables_; }
    bool has_main_variable(const Polynomial& a) const {
        return std::any_of(a.powers().begin(), a.powers().end(),
                           [&](poly::Power power) { return is_main(power.variable()); });
    }

    /// Splits off the monomial and the content, and decomposes what is left in terms of x^stride.
    /// No variable divides it, so replacing x by x^stride keeps factors square-free and coprime.
    void add_base(const Shared& base, const Integer& exponent) {
        if (!has_main_variable(*base))
            return unit_.include(base, exponent);
        const poly::Lattice lattice(ring_, *base);
        const bool is_plain = lattice.is_trivial();
        for (poly::Variable x = 0; x < ring_.variables; ++x) {
            const poly::Exponent low = lattice.axes[x].low;
            if (low > 0 && is_main(x))
                variable_powers_[x] = variable_powers_[x] + exponent * low;
            else if (low > 0)
                unit_.include(poly::share(Polynomial(1, x, 1)), exponent * low);
        }
        Shared core = is_plain ? base : poly::share(lattice.deflate(*base));

        const Shared whole = core;
        Integer leads = 1; // The product of the parts' leading coefficients.
        const auto restored = [&](const Shared& part, zp::Multiplicity k) {
            leads = leads * cln::expt_pos(poly::lead_of(*part), k);
            return is_plain ? part : poly::share(lattice.inflate(*part));
        };
        if (main_variables_ < ring_.variables) {
            const Shared content = poly::share(
                lift::content(ring_, *core, [&](poly::Variable x) { return is_main(x); }));
            if (!content->is_constant()) {
                unit_.include(restored(content, 1), exponent);
                core = poly::share(lift::cofactor(ring_, *core, *content));
            }
        }
        if (!core->is_constant()) {
            std::optional<lift::Pieces> pieces = decompose_compactly(ring_, *core, method_);
            if (!pieces && keeps_base_ && is_plain)
                return families_.push_back({{base, exponent}});
            if (!pieces)
                pieces = {{lift::normalised(ring_, core), 1}};
            poly::Factors& family = families_.emplace_back();
            family.reserve(pieces->size());
            for (const auto& [piece, k] : *pieces)
                family.push_back({restored(piece, k), exponent * k});
        }
        include_constant(poly::leading_coefficient(*whole), leads, exponent);
    }

    /// Multiplies the unit by (constant / divisor)^exponent.
    void include_constant(const Polynomial& constant, const Integer& divisor,
                          const Integer& exponent) {
        if (constant.is_integer())
            return unit_.include(constant.coefficient(0) / Rational(divisor), exponent);
        const Rational content = poly::signed_content(constant);
        unit_.include(content / divisor, exponent);
        unit_.include(poly::share(poly::scaled(constant, 1 / content)), exponent);
    }

    /// Multiplies the unit's algebraic numbers together, so that it shows when they cancel.
    void fold_constants() {
        if (ring_.field.is_rational())
            return;
        Polynomial above(1);
        Polynomial below(1);
        for (const auto& [base, exponent] : std::exchange(unit_.factors, {})) {
            if (!base->is_constant() || cln::abs(exponent) > most_folded_power) {
                unit_.include(base, exponent);
                continue;
            }
            Polynomial& side = cln::minusp(exponent) ? below : above;
            side = poly::multiply(ring_, side, poly::expand(ring_, {{base, cln::abs(exponent)}}));
        }
        if (below.is_integer()) {
            unit_.include(below.coefficient(0), -1);
        } else {
            const poly::Quotient inverse = lift::inverse(ring_, below);
            above = poly::multiply(ring_, above, inverse.numerator);
            unit_.include(inverse.denominator, -1);
        }
        include_constant(above, 1, 1);
    }

    const poly::Ring& ring_;
    std::size_t main_variables_;
    formula method_;
    bool keeps_base_ = false;
    poly::Product unit_;
    std::vector<poly::Factors> families_;
    std::map<poly::Variable, Integer> variable_powers_;
};

} // namespace

Decomposition decompose_product(const poly::Ring& ring, const poly::Product& f,
                                std::size_t main_variables, formula method, LoneBase lone) {
    return Decomposer(ring, main_variables, method).run(f, lone);
}

} // namespace ginac_sqfree::structure
