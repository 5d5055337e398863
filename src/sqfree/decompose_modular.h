// Square-free decomposition modulo primes, lifted and proven.
#pragma once

#include "modular/goal.h"
#include "sqfree/proof/proof.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree::sqfree {

/// As decompose(), with this formula in the images. It gives nothing if f is square-free.
std::optional<Pieces> decompose_modular(const poly::Ring& ring, const poly::Polynomial& f,
                                        formula method, const modular::OnLongPart& on_long_part);

} // namespace ginac_sqfree::sqfree
