// Lattices whose integer coordinates are held in doubles.
#pragma once

#include <vector>

namespace ginac_sqfree::factor {

/// The rows are linearly independent.
using FloatBasis = std::vector<std::vector<double>>;

/// The floats of the Gram-Schmidt coefficients.
enum class Precision { of_double, extended, quadruple };

struct FloatLattice {
    /// LLL reduction. It then drops rows from the end, as far as it is proven that no vector of at
    /// most this squared length needs them. The precision goes up where rounding errors defeat it.
    void reduce_within(double squared_length);

    FloatBasis rows;
    Precision precision = Precision::of_double;
};

/// Proven lower bounds on the squared lengths of the Gram-Schmidt vectors.
std::vector<double> least_orthogonal_squares(const FloatBasis& basis, Precision precision);

} // namespace ginac_sqfree::factor
