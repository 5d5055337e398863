// The tables of roots of unity that transforms use.
#pragma once

#include "zp/kernel/kernel.h"
#include "zp/primes.h"
#include "zp/residues.h"

#include <memory>

namespace ginac_sqfree::zp {

/// A table for transforms of up to its own size, which is at least `length`. Those of the first
/// primes are kept for later calls, up to 4 MB in all.
std::shared_ptr<const Residues> twiddles_for(const Prime& prime, const Kernel& kernel,
                                             std::size_t length);

} // namespace ginac_sqfree::zp
