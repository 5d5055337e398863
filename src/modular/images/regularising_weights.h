// The substitution x_i -> a_i t^(w_i) that takes several variables down to one.
//
// The weights are regularising, after Demin and van der Hoeven: one monomial of f alone has the top
// degree in t. Then so has one monomial of each factor. Every factor but a monomial therefore shows
// in t, whichever variables it has, and a monic image is that of the factor over its top monomial.
// Neither contents nor polynomial leading coefficients arise.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::modular {

using Weights = std::vector<std::int64_t>;

/// A polynomial's terms by their degree in t.
struct Graded {
    const poly::Polynomial* polynomial;
    std::vector<std::uint32_t> term_degrees; ///< Counted from the lowest.
    std::size_t degree;
    std::size_t top_term;
    poly::Exponents degrees = {}; ///< The degree in each variable of the ring.
};

struct Grading {
    Weights weights;
    std::vector<Graded> inputs;
    /// Whether one variable occurs, so that it is t itself.
    bool univariate;
};

/// Weights of small degree that regularise all the inputs, which no variable divides and which are
/// not constant. Throws past the limit on the dense degree. With a small `least_range`, the weights
/// are drawn from at least that range, which spreads the terms over more degrees.
Grading find_grading(const poly::Ring& ring, const std::vector<const poly::Polynomial*>& inputs,
                     Random& random, std::uint64_t least_range = 0);

/// The same for one input in several variables, after a longer search for a low degree.
Grading find_low_grading(const poly::Ring& ring, const poly::Polynomial& input, Random& random);

/// The highest degree in t of a's terms, less the lowest.
std::size_t degree_under(const Weights& weights, const poly::Polynomial& a);

} // namespace ginac_sqfree::modular
