// Proving that no unknown relation between functions spoils a result.
//
// The algorithms take the generators for independent. Their result is true for the functions
// themselves if the unit and the leading coefficients are not zero and the roots of the pieces are
// distinct. Balls around the values at sample points prove that, and need no table of identities.
#pragma once

#include "expr/generators/reading.h"
#include "sqfree/decompose_product.h"

namespace ginac_sqfree::roots {

enum class Claim {
    degree,        ///< The unit and the leading coefficients are not zero.
    multiplicities ///< And the roots are distinct.
};

/// Refuses f unless the claim is proven. It costs nothing if no generator is doubtful.
void certify(const expr::Reading& reading, const poly::Decomposition& f,
             Claim claim = Claim::multiplicities);

} // namespace ginac_sqfree::roots
