#include "exact/bezout.h"

#include "exact/forecast.h"
#include "exact/subresultants.h"
#include "lift/normalise.h"
#include "lift/quotient_mod.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "support/limits.h"

namespace ginac_sqfree::exact {

using poly::Polynomial;

Fraction bezout_g(const poly::Ring& ring, const Polynomial& r, poly::Variable x,
                  const Sequel& sequel) {
    if (has_parameters(r, x)) {
        const poly::Exponent s = poly::degree_in(r, x);
        limits::parametric_degree.check(approx(s));
        const auto find_g = [&](auto& in) {
            return inverse_by_subresultants(in, in.admit(poly::derivative(r, x)), in.admit(r));
        };
        Arithmetic in(ring, x, [&] {
            check_on_images(ring, x, s,
                            [&](ImageArithmetic& images) { sequel(images, find_g(images)); });
        });
        return find_g(in);
    }
    poly::Quotient g = lift::quotient_mod(ring, Polynomial(1), poly::derivative(r, x), r, x);
    return {std::move(g.numerator), Polynomial(g.denominator)};
}

Fraction bezout_h(const poly::Ring& ring, const Polynomial& r, const Fraction& g,
                  poly::Variable x) {
    const Polynomial rest =
        poly::difference(g.denominator, times(ring, poly::derivative(r, x), g.numerator));
    const Integer content = poly::signed_content(r);
    poly::Quotient h = poly::divide(ring, rest, lift::normalised(ring, r)).value();
    return {std::move(h.numerator), poly::scaled(g.denominator, h.denominator * content)};
}

} // namespace ginac_sqfree::exact
