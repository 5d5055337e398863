// Lifting from one prime with a proof in double words, for narrow coefficients.
#pragma once

#include "lift/proof/proof.h"

#include <optional>

namespace ginac_sqfree::lift {

/// The P_k of f, which is over Q in one variable, given the parts of an image of the same degree.
/// It gives up unless the prime shows the factors, and the proof is short and fits.
std::optional<Pieces> decompose_in_words(const poly::Polynomial& f, const zp::Field& field,
                                         const zp::Parts& parts);

} // namespace ginac_sqfree::lift
