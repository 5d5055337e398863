// The values of an expression's nodes, as products of powers of polynomials.
#pragma once

#include "expr/generators/generators.h"
#include "expr/read/parse.h"
#include "poly/product.h"

namespace ginac_sqfree::expr {

/// The value of the next node, from those of the nodes before it. It takes that node's terms.
poly::Product next_value(Syntax& syntax, const Generators& generators,
                         const std::vector<poly::Product>& values);

} // namespace ginac_sqfree::expr
