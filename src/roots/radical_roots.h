// Roots that are written with radicals: those of factors of degree 1 or 2 in a power of x.
#pragma once

#include "expr/write/write.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree::roots {

/// The roots of f, which is square-free and has the degree 1 or 2 in x^stride.
GiNaC::exvector radical_roots(const expr::Reading& reading, const poly::Polynomial& f,
                              poly::Exponent stride);

} // namespace ginac_sqfree::roots
