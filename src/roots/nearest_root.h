// The root of a polynomial that is nearest to a number, as an exact algebraic number.
#pragma once

#include "expr/generators/reading.h"

namespace ginac_sqfree::roots {

/// As root_of, for the pieces of a reading that has one variable and no parameter.
GiNaC::ex nearest_root(const expr::Reading& reading, const poly::Factors& pieces,
                       const GiNaC::ex& z);

} // namespace ginac_sqfree::roots
