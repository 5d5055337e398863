// A short cut for small polynomials, where setting up the general lifting costs more than the work.
#pragma once

#include "lift/proof.h"

#include <optional>

namespace ginac_sqfree::lift {

/// As lift::decompose, if f is of low degree in one variable over Q, one prime is enough, and the
/// proof fits double words. Otherwise nothing.
std::optional<Pieces> decompose_small(const poly::Ring& ring, const poly::Shared& f);

} // namespace ginac_sqfree::lift
