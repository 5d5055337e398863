// From ex to a product of powers of polynomials.
#pragma once

#include "expr/generators.h"
#include "expr/originals.h"
#include "poly/product.h"

namespace ginac_sqfree::expr {

struct Reading {
    Generators generators;
    poly::Product value;
    /// The long expanded sums, whose terms the result may reuse.
    std::vector<Original> originals;
};

/// `vars` is one variable or a list of them.
Reading read(const GiNaC::ex& f, const GiNaC::ex& vars);

} // namespace ginac_sqfree::expr
