#include "sqfree/decompose_product.h"

#include "gcd/bases.h"
#include "gcd/common_factors.h"
#include "gcd/coprime_basis.h"
#include "gcd/gcd.h"
#include "modular/normalise.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "support/call.h"

#include <algorithm>
#include <map>
#include <utility>

namespace ginac_sqfree::sqfree {
namespace {

using poly::Polynomial;
using poly::Shared;

/// The result of a test, given a polynomial that has a repeated factor of the input.
poly::Decomposition not_square_free(const Shared& base) {
    return {{}, {{base, 2}}};
}

class Decomposer {
public:
    Decomposer(const poly::Ring& ring, std::size_t main_variables, formula method, Purpose purpose)
        : ring_(ring), main_variables_(main_variables), method_(method), purpose_(purpose) {}

    poly::Decomposition run(const poly::Product& f) {
        keeps_base_ = (purpose_ == Purpose::product || purpose_ == Purpose::test) &&
                      f.factors.size() == 1 && is_one(f.factors[0].exponent) &&
                      ring_.field.is_rational() && main_variables_ == ring_.variables;
        for (const auto& [base, exponent] : f.factors)
            if (purpose_ == Purpose::test && exponent > 1 && has_main_variable(*base))
                return not_square_free(base);
        unit_.scale = f.scale;
        for (const auto& [base, exponent] : f.factors)
            if (const Shared repeated = add_base(base, exponent))
                return not_square_free(repeated);
        if (const Shared repeated = bases_with_pieces_ > 1 ? make_coprime() : nullptr)
            return not_square_free(repeated);
        poly::Decomposition result{{}, std::move(pieces_)};
        for (const auto& [x, exponent] : variable_powers_)
            if (!cln::zerop(exponent))
                result.pieces.push_back({poly::share(Polynomial(1, x, 1)), exponent});
        const auto by_exponent = [](const poly::Factor& a, const poly::Factor& b) {
            return a.exponent < b.exponent;
        };
        if (!std::is_sorted(result.pieces.begin(), result.pieces.end(), by_exponent))
            std::sort(result.pieces.begin(), result.pieces.end(), by_exponent);
        result.unit = gcd::with_constants_folded(ring_, std::move(unit_));
        return result;
    }

private:
    bool is_main(poly::Variable x) const { return x < main_variables_; }
    bool has_main_variable(const Polynomial& a) const {
        return poly::has_variable_below(a, main_variables_);
    }

    /// Splits off the monomial and the content, and decomposes what is left in terms of x^stride.
    /// No variable divides it, so replacing x by x^stride keeps factors square-free and coprime.
    /// For a test, this and make_coprime stop at a repeated factor and return it. Otherwise null.
    Shared add_base(const Shared& base, const Integer& exponent) {
        if (!has_main_variable(*base)) {
            unit_.include(base, exponent);
            return nullptr;
        }
        const poly::Strides strides(ring_, *base);
        const bool is_plain = strides.is_trivial();
        poly::Exponents degrees(ring_.variables);
        for (poly::Variable x = 0; x < ring_.variables; ++x) {
            const auto [low, stride, high] = strides.axes[x];
            degrees[x] = stride > 1 ? (high - low) / stride : high - low;
            if (low > 1 && is_main(x) && purpose_ == Purpose::test)
                return base;
            if (low > 0 && is_main(x))
                variable_powers_[x] = variable_powers_[x] + exponent * low;
            else if (low > 0)
                unit_.include(poly::share(Polynomial(1, x, 1)), exponent * low);
        }
        Shared core = is_plain ? base : poly::share(strides.deflate(*base));

        const Shared whole = core;
        Integer leads = 1; // The product of the parts' leading coefficients.
        const auto restored = [&](const Shared& part, zp::Multiplicity k) {
            leads = leads * cln::numerator(checked_power(poly::lead_of(*part), k));
            return is_plain ? part : poly::share(strides.inflate(*part));
        };
        if (main_variables_ < ring_.variables) {
            const Shared content = poly::share(
                gcd::content(ring_, *core, [&](poly::Variable x) { return is_main(x); }));
            if (!content->is_constant()) {
                unit_.include(restored(content, 1), exponent);
                core = poly::share(gcd::cofactor(ring_, *core, *content));
            }
        }
        if (!core->is_constant()) {
            ++bases_with_pieces_;
            std::optional<Pieces> pieces =
                decompose_by_contents(ring_, *core, degrees, method_, purpose_);
            if (!pieces && keeps_base_ && is_plain) {
                pieces_.push_back({base, exponent});
                return nullptr;
            }
            if (!pieces)
                pieces = {{modular::normalised(ring_, core), 1}};
            pieces_.reserve(pieces_.empty() ? pieces->size() : 0);
            for (const auto& [piece, k] : *pieces) {
                pieces_.push_back({restored(piece, k), exponent * k});
                if (purpose_ == Purpose::test && k > 1)
                    return pieces_.back().base;
            }
        }
        include_constant(poly::leading_coefficient(*whole), leads, exponent);
        return nullptr;
    }

    /// Puts the pieces of all bases on a coprime basis, less those whose exponents cancel.
    Shared make_coprime() {
        enter_stage("separating common factors");
        gcd::Bases distinct;
        gcd::NumberedProduct merged;
        for (const auto& [base, exponent] : pieces_)
            merged.include(distinct.number_of(base), exponent);
        std::vector<Shared> inputs;
        for (const auto& [number, exponent] : merged.powers)
            inputs.push_back(distinct[number]);
        Shared overlap;
        const std::vector<poly::Product> products =
            gcd::on_coprime_basis(ring_, inputs, purpose_ == Purpose::test ? &overlap : nullptr);
        poly::Product result;
        auto power = merged.powers.begin();
        for (const poly::Product& input : products) {
            const Integer& exponent = power++->second;
            unit_.include(input.scale, exponent);
            for (const poly::Factor& factor : input.factors)
                result.include(factor.base, exponent);
        }
        result.merge_repeated_bases();
        pieces_ = std::move(result.factors);
        return overlap;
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

    const poly::Ring& ring_;
    std::size_t main_variables_;
    formula method_;
    const Purpose purpose_;
    bool keeps_base_ = false;
    poly::Product unit_;
    poly::Factors pieces_; ///< Those of one base are coprime.
    std::size_t bases_with_pieces_ = 0;
    std::map<poly::Variable, Integer> variable_powers_;
};

} // namespace

poly::Decomposition decompose_product(const poly::Ring& ring, const poly::Product& f,
                                      std::size_t main_variables, formula method, Purpose purpose) {
    // A pole may cancel a repeated factor, so none can stand for the result.
    const bool needs_pieces =
        purpose == Purpose::test &&
        std::any_of(f.factors.begin(), f.factors.end(), [&](const poly::Factor& factor) {
            return cln::minusp(factor.exponent) &&
                   poly::has_variable_below(*factor.base, main_variables);
        });
    return Decomposer(ring, main_variables, method, needs_pieces ? Purpose::pieces : purpose)
        .run(f);
}

} // namespace ginac_sqfree::sqfree
