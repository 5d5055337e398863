// The norm over the field below a generator is the resultant with its minimal polynomial.
#include "factor/norm.h"

#include "poly/unfolded.h"
#include "resultant/resultant.h"
#include "sqfree/decompose_product.h"

namespace ginac_sqfree::factor {

poly::Factors pieces_of_norm(const poly::Ring& ring, const poly::Polynomial& f) {
    const auto pieces = [](const poly::Ring& own, const poly::Polynomial& a,
                           std::size_t variables) {
        return sqfree::decompose_product(own, {1, {{poly::share(a), 1}}}, variables, formula::B,
                                         sqfree::Purpose::pieces);
    };
    if (ring.field.is_rational())
        return pieces(ring, f, ring.variables).pieces;
    const poly::Unfolded below(ring);
    poly::Product norm = resultant::resultant(below.ring, {{}, {{poly::share(below.minimal()), 1}}},
                                              pieces(below.ring, below.unfold(f), 1));
    // What is divided by is constant, and does not matter.
    for (const poly::Factor& each : std::exchange(norm.factors, {}))
        if (!each.base->is_constant())
            norm.factors.push_back(each);
    return pieces_of_norm({ring.variables, below.ring.field},
                          below.fold(poly::expand(below.ring, norm.factors)));
}

} // namespace ginac_sqfree::factor
