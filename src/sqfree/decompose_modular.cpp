// The choice between the methods of decomposition.
#include "sqfree/methods.h"

#include "modular/images/residue.h"
#include "poly/monomials.h"
#include "sqfree/steps_modular.h"
#include "support/call.h"
#include "support/limits.h"
#include "zp/short_prime.h"

namespace ginac_sqfree::sqfree {
namespace {

using poly::Polynomial;

/// True only if f, of degree n, is square-free modulo the short prime. Repeated factors widen the
/// coefficients, so only those of at most a word are tried.
bool is_narrow_and_square_free(const Polynomial& f, std::size_t n) {
    constexpr std::size_t most_bits = 64;
    std::vector<zp::ShortResidue> image(n + 1);
    for (std::size_t i = 0; i < f.size(); ++i) {
        const Limbs limbs(f.coefficient(i));
        if (limbs.bits() > most_bits)
            return false;
        constexpr auto two_to_64 = static_cast<int>((Uint128{1} << 64) % zp::short_prime);
        image[f.monomial(i).degree()] = static_cast<zp::ShortResidue>(
            static_cast<int>(limbs[0] % zp::short_prime) - (limbs.is_negative() ? two_to_64 : 0));
    }
    return zp::is_square_free_modulo_short_prime(image);
}

/// No pieces if f is square-free.
Pieces univariate_over_q(const poly::Ring& ring, const Polynomial& f, std::size_t n) {
    limits::dense_degree.check(approx(n));
    enter_stage("working modulo primes");
    if (zp::suits_short_prime(n) && is_narrow_and_square_free(f, n))
        return {};
    const zp::Field field(zp::PrimeStream().next());
    zp::Parts parts;
    if (const zp::Poly image =
            modular::univariate_image(field, f, modular::residues_of(field, f), n);
        image[n] != 0) {
        parts = decompose(field, image);
        if (zp::degree(parts[0].P_k) == n)
            return {};
        if (suits_hensel(f, parts))
            if (std::optional<Pieces> pieces = decompose_hensel(f, field, parts))
                return std::move(*pieces);
    }
    return decompose_multimodular(ring, f, formula::B, nullptr, std::move(parts));
}

} // namespace

std::optional<Pieces> decompose_modular(const poly::Ring& ring, const Polynomial& f, formula method,
                                        const modular::OnLongPart& on_long_part) {
    const std::optional<std::size_t> n = ring.field.is_rational() && method == formula::B
                                             ? poly::univariate_degree(f)
                                             : std::nullopt;
    Pieces pieces = n ? univariate_over_q(ring, f, *n)
                      : decompose_multimodular(ring, f, method, on_long_part, {});
    return pieces.empty() ? std::nullopt : std::optional(std::move(pieces));
}

} // namespace ginac_sqfree::sqfree
