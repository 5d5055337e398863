#include "modular/normalise.h"

#include "modular/quotient_mod.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/termwise.h"

namespace ginac_sqfree::modular {

using poly::Polynomial;

Polynomial normalised(const poly::Ring& ring, Polynomial a) {
    if (!ring.field.is_rational()) {
        const Polynomial lead = poly::leading_coefficient(a);
        if (!lead.is_integer())
            a = poly::multiply(ring, a, inverse(ring, lead).numerator);
    }
    return poly::primitive_part(std::move(a));
}

poly::Shared normalised(const poly::Ring& ring, const poly::Shared& a) {
    if (!ring.field.is_rational())
        return poly::share(normalised(ring, *a));
    const Integer content = poly::signed_content(*a);
    return is_one(content) ? a : poly::share(poly::scaled(*a, 1 / Rational(content)));
}

poly::Quotient inverse(const poly::Ring& ring, const Polynomial& constant) {
    // A constant is its own remainder modulo a variable.
    if (ring.variables == 0)
        return inverse({1, ring.field}, constant);
    return quotient_mod(ring, Polynomial(1), constant, Polynomial(1, 0, 1), 0);
}

} // namespace ginac_sqfree::modular
