// The exact check that factors multiply back to a polynomial.
#pragma once

#include "lift/images/digit_table.h"
#include "zp/steps.h"

#include <functional>
#include <optional>

namespace ginac_sqfree::lift {

struct Piece {
    poly::Shared base;
    zp::Multiplicity k;
};

/// In ascending order of k.
using Pieces = std::vector<Piece>;

/// A guess at each P_k, normalised. The first may be missing if it can be had by division.
using Candidates = std::vector<std::optional<poly::Polynomial>>;

/// Called, perhaps many times, once the P_k in several variables turn out long. It may throw to
/// end the lifting, and may be null.
using OnLongPart = std::function<void()>;

enum class ProofMethod { cheapest, modular, integers, expansion };

/// Whether f is a constant times the product of base^k. The bases are normalised, and the
/// degrees and digits are those of f. No step depends on chance.
bool multiplies_back(const poly::Ring& ring, const poly::Polynomial& f,
                     const poly::Exponents& degrees, const DigitTable& digits, const Pieces& pieces,
                     ProofMethod method = ProofMethod::cheapest);

} // namespace ginac_sqfree::lift
