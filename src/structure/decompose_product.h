// Square-free decomposition of a product of powers, without expanding it.
#pragma once

#include "poly/product.h"
#include "structure/purpose.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree::structure {

struct Decomposition {
    /// Every factor that is free of the main variables.
    poly::Product unit;
    /// Normalised, square-free and pairwise coprime, by ascending exponent. No exponent is zero.
    poly::Factors pieces;

    poly::Product whole() && {
        unit.factors.insert(unit.factors.end(), pieces.begin(), pieces.end());
        return std::move(unit);
    }
};

/// The main variables are those numbered below `main_variables`; the others are parameters.
Decomposition decompose_product(const poly::Ring& ring, const poly::Product& f,
                                std::size_t main_variables, formula method,
                                Purpose purpose = Purpose::list);

} // namespace ginac_sqfree::structure
