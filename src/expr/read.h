// From ex to a product of powers of polynomials.
#pragma once

#include "expr/generators.h"
#include "poly/product.h"

namespace ginac_sqfree::expr {

/// A sum in the input that is scale * polynomial, with its terms in the same order.
struct Original {
    GiNaC::ex written;
    poly::Rational scale;
    poly::Shared polynomial;
};

struct Reading {
    Generators generators;
    poly::Product value;
    /// The long expanded sums, whose terms the result may reuse.
    std::vector<Original> originals;
};

/// `vars` is one variable or a list of them.
Reading read(const GiNaC::ex& f, const GiNaC::ex& vars);

} // namespace ginac_sqfree::expr
