// A short cut for small polynomials, where setting up the general lifting costs more than the work.
#pragma once

#include "lift/proof.h"

#include <optional>

namespace ginac_sqfree::lift {

/// The P_k, or no pieces if f is square-free. It gives up unless f is of low degree in one variable
/// over Q, one prime is enough, and the proof fits double words.
std::optional<Pieces> decompose_small(const poly::Ring& ring, const poly::Polynomial& f);

} // namespace ginac_sqfree::lift
