// Square-free decomposition of a product of powers, without expanding it.
#pragma once

#include "poly/product.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree::structure {

struct Decomposition {
    /// Every factor that is free of the main variables.
    poly::Product unit;
    /// Normalised, square-free and pairwise coprime, by ascending exponent. No exponent is zero.
    poly::Factors pieces;
};

/// What to do with an input that is one square-free polynomial over Q and nothing else.
enum class LoneBase {
    normalise,
    keep ///< For callers that multiply the unit back in, or ignore it.
};

/// The main variables are those numbered below `main_variables`; the others are parameters.
Decomposition decompose_product(const poly::Ring& ring, const poly::Product& f,
                                std::size_t main_variables, formula method,
                                LoneBase lone = LoneBase::normalise);

} // namespace ginac_sqfree::structure
