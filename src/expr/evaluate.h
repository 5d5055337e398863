// The value of one node, from those of its operands.
#pragma once

#include "expr/generators.h"
#include "expr/syntax.h"
#include "poly/product.h"

namespace ginac_sqfree::expr {

/// How values are held: as polynomials, or as the sketches of a forecast.
class Arithmetic {
public:
    virtual ~Arithmetic() = default;

    /// From a product of polynomials.
    virtual poly::Product admit(poly::Product value) = 0;
    /// A structure::Expander.
    virtual poly::Product expanded_sum(const std::vector<poly::Product>& addends) = 0;
};

/// The value of the next node, after those that have one. `terms` are that node's.
poly::Product evaluate_next(Syntax& syntax, const Generators& generators,
                            const std::vector<poly::Product>& values, poly::Polynomial terms,
                            Arithmetic& arithmetic);

} // namespace ginac_sqfree::expr
