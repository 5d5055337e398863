// A sketch at all the points of a projection.
#pragma once

#include "structure/forecast/sketches.h"

namespace ginac_sqfree::structure {

zp::Residues values_of(const Sketches& sketches, std::size_t number,
                       const lift::Projection& projection, Budget& budget);

} // namespace ginac_sqfree::structure
