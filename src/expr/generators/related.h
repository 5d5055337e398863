// The relations among trigonometric and hyperbolic functions, exponentials and logarithms.
#pragma once

#include "expr/generators/generators.h"

#include <cstdint>
#include <vector>

namespace ginac_sqfree::expr {

/// function^power = value
struct Identity {
    GiNaC::ex function;
    std::uint32_t power;
    GiNaC::ex value;
    /// Whether the function's argument holds a fraction of Pi.
    bool has_root_of_unity = false;
};

/// Identities that imply all relations among the parameters of these kinds. They give each in terms
/// of the sines and cosines of independent angles, of roots of unity, and of the logarithms of
/// coprime integers. Those between a sine and its cosine come first. Functions whose identities
/// would be too long are left out, and added to `given_up`.
std::vector<Identity> identities_among(const Generators& generators, ValueTests tests,
                                       GiNaC::exvector& given_up);

} // namespace ginac_sqfree::expr
