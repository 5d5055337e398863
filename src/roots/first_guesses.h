// Guesses at all roots, as good as doubles allow. Nothing here is proven.
#pragma once

#include "roots/approximate.h"

namespace ginac_sqfree::roots {

std::vector<Complex> first_guesses(Approximate& f);

} // namespace ginac_sqfree::roots
