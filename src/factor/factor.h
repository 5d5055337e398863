// The irreducible factors of a piece.
#pragma once

#include "field/subfield.h"
#include "poly/polynomial.h"

namespace ginac_sqfree::factor {

/// The field to factor over: a subfield of the ring's that holds the coefficients.
struct GroundField {
    const poly::Ring& ring;
    const Subfield& tower;
};

/// The normalised irreducible factors of f, which is normalised and square-free. It is a variable,
/// or no variable divides it.
std::vector<poly::Shared> irreducible_factors(const GroundField& over, const poly::Shared& f);

} // namespace ginac_sqfree::factor
