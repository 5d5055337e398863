// Square-free decomposition from many primes and points: the method for any input.
#pragma once

#include "lift/goal.h"

namespace ginac_sqfree::lift {

/// The P_k of f, or no pieces if it is square-free. `step_b` replaces formula B in the images.
/// `first` is empty or holds the parts modulo the first prime.
Pieces decompose_multimodular(const poly::Ring& ring, const poly::Polynomial& f, zp::StepB step_b,
                              const OnLongPart& on_long_part, zp::Parts first);

} // namespace ginac_sqfree::lift
