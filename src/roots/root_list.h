// The roots of a reading in one variable, exact or numerical, and their order.
#pragma once

#include "balls/ball.h"
#include "expr/generators/reading.h"
#include "factor/pieces.h"

namespace ginac_sqfree::roots {

struct Root {
    GiNaC::ex value;
    bool is_exact;
    poly::Factor factor; ///< The polynomial that it is a root of, with its multiplicity.
    balls::Enclosure place;
    bool is_conjugate_of_previous = false; ///< Set only for the floats of a real factor.
};

struct RootList {
    /// By factor. The conjugate of a float follows it, if the factor is real.
    std::vector<Root> roots;
    std::vector<std::size_t> order; ///< Their indices in the order of poly_roots.
};

/// The factors of the pieces. One with a parameter stays whole if only then it has exact roots.
poly::Factors factors_to_solve(const expr::Reading& reading, const poly::Factors& pieces,
                               factor::PastLimit past_limit);

/// The roots of such factors. Those of degree 1 or 2 in some x^d get exact roots.
RootList roots_of(const expr::Reading& reading, poly::Factors factors);

} // namespace ginac_sqfree::roots
