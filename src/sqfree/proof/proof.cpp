#include "sqfree/proof/proof.h"

#include "integer/half_gcd.h"
#include "poly/box.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "sqfree/proof/claim.h"

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::sqfree {
namespace {

bool degrees_add_up(const poly::Ring& ring, poly::Exponents left, const Pieces& pieces) {
    for (const auto& [base, k] : pieces) {
        const poly::Exponents own = poly::degrees(ring, *base);
        for (std::size_t x = 0; x < own.size(); ++x) {
            if (own[x] > left[x] / k)
                return false;
            left[x] -= own[x] * k;
        }
    }
    return std::all_of(left.begin(), left.end(), [](poly::Exponent rest) { return rest == 0; });
}

std::size_t bits_of_sides(const Claim& claim, std::size_t f_bits) {
    const Integer growth = claim.ring.field.growth();
    Integer product = poly::one_norm(claim.unit);
    for (const Piece& piece : claim.pieces)
        product = product * cln::expt_pos(poly::one_norm(*piece.base) * growth, piece.k);
    return std::max(bit_size(product), bit_size(claim.scale) + f_bits);
}

/// Multiplying out is quadratic, so it gets no more work than the transforms take. Where the terms
/// fill their box it cannot win but on the shortest, and gets a small share.
double work_for_expansion(const Claim& claim) {
    constexpr double least_dense_filling = 0.1;
    const bool is_dense =
        approx(claim.f.size()) >= least_dense_filling * poly::Box::volume_of(claim.degrees);
    return work_modulo_primes(claim) * (is_dense ? 0.25 : 1);
}

} // namespace

bool multiplies_back(const poly::Ring& ring, const poly::Polynomial& f,
                     const poly::Exponents& degrees, const modular::DigitTable& digits,
                     const Pieces& pieces, ProofMethod method) {
    if (!degrees_add_up(ring, degrees, pieces))
        return false;
    Claim claim{ring, f, pieces, degrees, 1, poly::leading_coefficient(f)};
    for (const auto& [base, k] : pieces)
        claim.scale = claim.scale * cln::expt_pos(poly::lead_of(*base), k);
    const Integer common = big_gcd(claim.scale, poly::signed_content(claim.unit));
    claim.scale = cln::exquo(claim.scale, common);
    claim.unit = poly::scaled(std::move(claim.unit), 1 / Rational(common));
    // Over Q, Gauss's lemma makes the unit an integer. This refutes most wrong guesses at once.
    if (ring.field.is_rational() && !is_one(claim.scale))
        return false;
    claim.bits = bits_of_sides(claim, digits.height_bits());

    if (method != ProofMethod::modular)
        if (const std::optional<bool> holds = holds_when_expanded(
                claim, method == ProofMethod::expansion ? HUGE_VAL : work_for_expansion(claim)))
            return *holds;
    return holds_modulo_primes(claim, digits);
}

} // namespace ginac_sqfree::sqfree
