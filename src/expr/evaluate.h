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

/// The values of the first nodes. Each is released with its last use.
struct NodeValues {
    explicit NodeValues(const std::vector<Node>& nodes);

    std::size_t next() const { return values.size(); }

    std::vector<poly::Product> values;
    std::vector<std::size_t> uses_left;
};

/// Appends the value of the next node. `terms` are that node's.
void evaluate_next(Syntax& syntax, const Generators& generators, NodeValues& known,
                   poly::Polynomial terms, Arithmetic& arithmetic);

} // namespace ginac_sqfree::expr
