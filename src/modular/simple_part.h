// Whether P_1 is better had by dividing the other parts out of f than from further images.
//
// Images are taken until they have cost as much as the division would, so the total stays near the
// cheaper of the two.
#pragma once

#include "modular/goal.h"

namespace ginac_sqfree::modular {

/// Whether the division costs less than so many images. The parts have these numbers of terms,
/// and the product of the others' powers has coefficients of so many bits.
bool division_beats(double images, const Inputs& inputs, const Shape& shape,
                    const std::vector<std::size_t>& terms, double divisor_bits);

/// At least about so many images are needed to find the monomials of P_1.
double images_for_simple_part(const Inputs& inputs, const Shape& shape,
                              const std::vector<std::size_t>& terms);

} // namespace ginac_sqfree::modular
