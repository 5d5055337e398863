// Square-free decomposition by formula B modulo primes, lifted and proven.
#pragma once

#include "lift/goal.h"

namespace ginac_sqfree::lift {

/// The normalised P_k of f, which is not constant and which no variable divides.
/// `step_b` replaces formula B in the images.
Pieces decompose(const poly::Ring& ring, const poly::Shared& f, zp::StepB step_b = nullptr);

/// The same, or nothing if f is square-free. That spares finding the content of f.
std::optional<Pieces> decompose_unless_square_free(const poly::Ring& ring,
                                                   const poly::Polynomial& f,
                                                   const OnLongPart& on_long_part);

} // namespace ginac_sqfree::lift
