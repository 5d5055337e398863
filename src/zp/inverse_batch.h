// The extended Euclidean algorithm on many pairs of polynomials at once, one in each lane.
#pragma once

#include "zp/field.h"

#include <vector>

namespace ginac_sqfree::zp {

/// Polynomials by coefficient, from the constant up: entry [j][i] belongs to x^j in the i-th. The
/// rows have one length, a multiple of the block.
using Batch = std::vector<Residues>;

/// For each pair, the resultant R of m and b, and the u of degree below m's with u b = R modulo m.
/// The result has the rows of u, if that is wanted, and then one of R. It is empty unless all pairs
/// have the degrees of their batches, are coprime, and have remainders of the same degrees.
Batch resultant_cofactors(const Field& field, Batch b, Batch m, bool wants_u);

} // namespace ginac_sqfree::zp
