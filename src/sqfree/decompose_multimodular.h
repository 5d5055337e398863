// Square-free decomposition from many primes and points: the method for any input.
#pragma once

#include "modular/goal.h"
#include "sqfree/proof/proof.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree::sqfree {

/// The P_k of f, or no pieces if it is square-free. The formula is that of the images.
/// `first` is empty or holds the parts modulo the first prime.
Pieces decompose_multimodular(const poly::Ring& ring, const poly::Polynomial& f, formula method,
                              const modular::OnLongPart& on_long_part, zp::Parts first);

} // namespace ginac_sqfree::sqfree
