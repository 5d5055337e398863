// Guesses at all roots, as good as doubles allow. Nothing here is proven.
#pragma once

#include "roots/approximate.h"

namespace ginac_sqfree::roots {

/// The upper hull of the points (i, log |a_i|) tells how many roots have about which size.
std::vector<Complex> on_circles(const Approximate::Coefficients& a);

std::vector<Complex> first_guesses(Approximate& f);

} // namespace ginac_sqfree::roots
