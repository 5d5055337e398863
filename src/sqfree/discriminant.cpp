#include "sqfree/discriminant.h"

#include "poly/monomials.h"
#include "poly/termwise.h"
#include "resultant/resultant.h"
#include "sqfree/decompose_product.h"

namespace ginac_sqfree::sqfree {

// disc(u A B) = u^(2n-2) disc(A) disc(B) res(A, B)^2
poly::Product discriminant(const poly::Ring& ring, const poly::Decomposition& f) {
    constexpr poly::Variable x = 0;
    if (f.pieces.back().exponent > 1)
        return {0, {}};
    poly::Product result;
    if (const Integer n = poly::degree_in(f.pieces, x); n > 1)
        result.include_product(f.unit, 2 * n - 2);
    for (auto piece = f.pieces.begin(); piece != f.pieces.end(); ++piece) {
        const poly::Polynomial& A = *piece->base;
        if (const poly::Exponent n = poly::degree_in(A, x); n > 1) {
            const poly::Decomposition derivative =
                decompose_product(ring, {1, {{poly::share(poly::derivative(A, x)), 1}}}, 1,
                                  formula::B, Purpose::pieces);
            result.include_product(resultant::resultant(ring, {{}, {*piece}}, derivative), 1);
            result.include(n % 4 < 2 ? 1 : -1, 1);
            result.include(poly::share(poly::lead_in(A, x)), -1);
        }
        result.include_product(
            resultant::resultant(ring, {{}, {*piece}}, {{}, {f.pieces.begin(), piece}}), 2);
    }
    return result;
}

} // namespace ginac_sqfree::sqfree
