#include "lift/short_cuts/one_prime.h"

#include "lift/residue.h"
#include "lift/short_cuts/peel.h"
#include "lift/short_cuts/word_lift.h"
#include "support/call.h"
#include "support/limits.h"
#include "zp/short_prime.h"

namespace ginac_sqfree::lift {
namespace {

using poly::Polynomial;

/// Repeated factors widen the coefficients, so narrow ones mostly belong to a square-free input.
bool is_narrow_and_square_free(const Polynomial& f, std::size_t n) {
    constexpr std::size_t most_bits = 64;
    std::vector<zp::ShortResidue> image(n + 1);
    for (std::size_t i = 0; i < f.size(); ++i) {
        const poly::Limbs limbs(f.coefficient(i));
        if (limbs.bits() > most_bits)
            return false;
        constexpr auto two_to_64 = static_cast<int>((Uint128{1} << 64) % zp::short_prime);
        image[f.monomial(i).degree()] = static_cast<zp::ShortResidue>(
            static_cast<int>(limbs[0] % zp::short_prime) - (limbs.is_negative() ? two_to_64 : 0));
    }
    return zp::is_square_free_modulo_short_prime(image);
}

} // namespace

std::optional<std::size_t> univariate_degree(const Polynomial& f) {
    const poly::Variable x = f.powers()[0].variable();
    std::size_t n = 0;
    for (const poly::Power power : f.powers()) {
        if (power.variable() != x)
            return std::nullopt;
        n = std::max(n, power.exponent());
    }
    return n;
}

zp::Poly univariate_image(const zp::Field& field, const Polynomial& f, std::size_t n) {
    zp::Poly image(n + 1, 0);
    const zp::Residues residues = residues_of(field, f);
    for (std::size_t i = 0; i < f.size(); ++i)
        image[f.monomial(i).degree()] = residues[i];
    return image;
}

std::optional<Pieces> from_one_prime(const Polynomial& f, std::size_t n, zp::Parts& parts) {
    limits::dense_degree.check(approx(n));
    enter_stage("working modulo primes");
    if (zp::suits_short_prime(n) && is_narrow_and_square_free(f, n))
        return Pieces();
    const zp::Field field(zp::PrimeStream().next());
    const zp::Poly image = univariate_image(field, f, n);
    if (image[n] == 0)
        return std::nullopt;
    parts = zp::decompose(field, image);
    if (zp::degree(parts[0].P_k) == n)
        return Pieces();
    if (std::optional<Pieces> pieces = lift_in_words(f, field, parts))
        return pieces;
    return suits_peeling(f, parts) ? peel(f, field, parts) : std::nullopt;
}

} // namespace ginac_sqfree::lift
