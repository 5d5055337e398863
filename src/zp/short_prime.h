// A quick proof that a polynomial is square-free, by Euclid's algorithm modulo a 13-bit prime.
#pragma once

#include "zp/kernel/kernel.h"

namespace ginac_sqfree::zp {

/// Between these degrees it is several times faster than one image modulo a word prime.
inline bool suits_short_prime(std::size_t degree) {
    return degree >= 128 && degree <= 6000;
}

/// Whether f, from the constant up, keeps its degree and is prime to its derivative.
bool is_square_free_modulo_short_prime(const std::vector<ShortResidue>& f);

} // namespace ginac_sqfree::zp
