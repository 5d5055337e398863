// Lattices whose integer coordinates are held in doubles.
#pragma once

#include <vector>

namespace ginac_sqfree::factor {

/// The rows are linearly independent.
using FloatBasis = std::vector<std::vector<double>>;

/// Schnorr and Euchner's form of LLL. It returns false where rounding errors defeat it, and always
/// leaves a basis of the same lattice.
bool reduce_lattice(FloatBasis& basis);

/// Proven lower bounds on the squared lengths of the Gram-Schmidt vectors.
std::vector<double> least_orthogonal_squares(const FloatBasis& basis);

} // namespace ginac_sqfree::factor
