// Steps with parameters run ahead on images, so that one past the limit is refused before all
// those that lead up to it are taken.
#pragma once

#include "exact/arithmetic.h"
#include "exact/image_arithmetic.h"

namespace ginac_sqfree::exact {

/// Throws if the steps are shown to pass the limit on products. Their degrees in x are about s.
void check_on_images(const poly::Ring& ring, poly::Variable x, poly::Exponent s,
                     const std::function<void(ImageArithmetic&)>& steps);

/// steps(arithmetic), with a forecast once they prove slow.
template <class Steps>
Fraction run_with_forecast(const poly::Ring& ring, poly::Variable x, poly::Exponent s,
                           const Steps& steps) {
    Arithmetic arithmetic(ring, x, [&] { check_on_images(ring, x, s, steps); });
    return steps(arithmetic);
}

} // namespace ginac_sqfree::exact
