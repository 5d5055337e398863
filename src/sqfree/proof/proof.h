// The exact check that factors multiply back to a polynomial.
#pragma once

#include "modular/images/digit_table.h"
#include "zp/parts.h"

#include <functional>
#include <optional>

namespace ginac_sqfree::sqfree {

struct Piece {
    poly::Shared base;
    zp::Multiplicity k;
};

/// In ascending order of k.
using Pieces = std::vector<Piece>;

enum class ProofMethod { automatic, modular, expansion };

/// Whether f is a constant times the product of base^k. The bases are normalised, and the
/// degrees and digits are those of f. No step depends on chance.
bool multiplies_back(const poly::Ring& ring, const poly::Polynomial& f,
                     const poly::Exponents& degrees, const modular::DigitTable& digits,
                     const Pieces& pieces, ProofMethod method = ProofMethod::automatic);

} // namespace ginac_sqfree::sqfree
