#include "sqfree/short_cuts/square_free_short_prime.h"

#include "zp/short_prime.h"

namespace ginac_sqfree::sqfree {

bool is_narrow_and_square_free(const poly::Polynomial& f, std::size_t n) {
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

} // namespace ginac_sqfree::sqfree
