#include "lift/proof/claim.h"

#include "poly/multiply_kronecker.h"

#include <cmath>

namespace ginac_sqfree::lift {

// Both sides' coefficients can be read back from their values.
bool holds_as_integers(const Claim& claim) {
    const poly::Box box(claim.degrees);
    const std::size_t width = claim.bits + 2;
    // Square and multiply, on all the exponents at once.
    std::vector<Integer> bases;
    bases.reserve(claim.pieces.size());
    for (const Piece& piece : claim.pieces)
        bases.push_back(poly::kronecker_value(*piece.base, box, width));
    Integer product = 1;
    for (unsigned bit = bit_length(claim.pieces.back().k); bit-- > 0;) {
        Integer factor = bit == 0 ? claim.unit.coefficient(0) : 1;
        for (std::size_t i = 0; i < bases.size(); ++i)
            if ((claim.pieces[i].k >> bit & 1) != 0)
                factor = factor * bases[i];
        product = cln::square(product) * factor;
    }
    return product == poly::kronecker_value(claim.f, box, width);
}

double cost_as_integers(const Claim& claim) {
    return claim.ring.field.is_rational()
               ? 1.5 * poly::kronecker_cost(poly::Box::volume_of(claim.degrees), approx(claim.bits))
               : HUGE_VAL;
}

} // namespace ginac_sqfree::lift
