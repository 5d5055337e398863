// Adding many fractions in an order that keeps the partial sums small.
#pragma once

#include "gcd/bases.h"

namespace ginac_sqfree::gcd {

/// The sum of one or more addends that are not zero. It is right for any bases; where those in the
/// denominators are coprime, it stands over their least common multiple.
poly::Product add_fractions(const poly::Ring& ring, const Bases& bases,
                            std::vector<NumberedProduct> addends);

} // namespace ginac_sqfree::gcd
