// Sums and products of matrices that do no arithmetic on zeros. The entries are GiNaC's own.
#pragma once

#include <ginac/ginac.h>

namespace ginac_sqfree::dropin {

/// A matrix's entries, row by row.
using Entries = GiNaC::exvector;

Entries sum(Entries a, const Entries& b, bool subtracts);
Entries multiple(Entries a, const GiNaC::ex& factor);
/// a has `inner` columns, and b has so many rows.
Entries product(const Entries& a, const Entries& b, std::size_t inner);

} // namespace ginac_sqfree::dropin
