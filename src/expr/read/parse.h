// An expression as sums and products of polynomials in its atoms, read in one pass.
#pragma once

#include "expr/generators/atoms.h"

namespace ginac_sqfree::expr {

struct Node {
    struct Operand {
        std::size_t node;
        /// Its Gaussian rational coefficient in a sum, or its integer exponent in a product.
        cln::cl_N weight;
    };

    Node(Node&&) noexcept = default; // Else a growing vector would copy the terms.
    Node& operator=(Node&&) noexcept = default;

    GiNaC::ex source;
    bool is_sum;
    /// terms / denominator is one more addend of a sum, or one more factor of a product.
    poly::Polynomial terms;
    Integer denominator = 1;
    std::vector<Operand> operands;
};

/// Operands come before their users, so the whole expression is the last.
using Nodes = std::vector<Node>;

/// Adds the atoms of e to those that are known. Throws at floats and objects of the wrong kind, but
/// does not look for those inside atoms.
Nodes parse(const GiNaC::ex& e, Atoms& atoms);

/// The number of the atom that a listed variable is.
poly::Variable parse_variable(const GiNaC::ex& variable, Atoms& atoms);

} // namespace ginac_sqfree::expr
