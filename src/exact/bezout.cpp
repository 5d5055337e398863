#include "exact/bezout.h"

#include "lift/normalise.h"
#include "lift/quotient_mod.h"
#include "lift/subresultant_size.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "poly/product.h"
#include "support/limits.h"

#include <utility>

namespace ginac_sqfree::exact {
namespace {

using poly::Polynomial;

/// Sparse input often ends sooner. From so many terms on, the size of the end is looked at.
constexpr std::size_t terms_before_probing = 2000;

} // namespace

// Collins's subresultant sequence, up to constants. In each pair the numerator is a remainder and
// the denominator the v with v * unit = remainder modulo m.
Fraction inverse_by_subresultants(const poly::Ring& ring, const Polynomial& unit,
                                  const Polynomial& m, poly::Variable x) {
    Fraction a{m, {}};
    Fraction b{unit, Polynomial(1)};
    if (poly::degree_in(m, x) < poly::degree_in(unit, x))
        std::swap(a, b);
    Polynomial lead(1);
    Polynomial subresultant(1);
    bool is_probed = false;
    while (poly::degree_in(b.numerator, x) > 0) {
        if (b.numerator.size() + b.denominator.size() > terms_before_probing &&
            !std::exchange(is_probed, true) &&
            lift::subresultant_products_exceed(ring, unit, m, x,
                                               approx(limits::rootmult_products.most)))
            limits::rootmult_products.refuse();
        const poly::Exponent gap =
            poly::degree_in(a.numerator, x) - poly::degree_in(b.numerator, x);
        const Polynomial known_factor = times(ring, lead, poly::power(ring, subresultant, gap));
        Fraction rest = cancel(ring, pseudo_remainder(ring, std::move(a), b, x), known_factor);
        a = std::exchange(b, std::move(rest));
        lead = lift::normalised(ring, lead_in(a.numerator, x));
        if (gap > 0)
            subresultant =
                poly::divide(ring, poly::expand(ring, {{poly::share(lead), gap}}),
                             lift::normalised(ring, poly::power(ring, subresultant, gap - 1)))
                    .value()
                    .numerator;
    }
    return {std::move(b.denominator), std::move(b.numerator)};
}

Fraction bezout_g(const poly::Ring& ring, const Polynomial& r, poly::Variable x) {
    if (has_parameters(r, x)) {
        limits::parametric_degree.check(approx(poly::degree_in(r, x)));
        return inverse_by_subresultants(ring, poly::derivative(r, x), r, x);
    }
    poly::Quotient g = lift::quotient_mod(ring, Polynomial(1), poly::derivative(r, x), r, x);
    return {std::move(g.numerator), Polynomial(g.denominator)};
}

Fraction bezout_h(const poly::Ring& ring, const Polynomial& r, const Fraction& g,
                  poly::Variable x) {
    const Polynomial rest =
        poly::difference(g.denominator, times(ring, poly::derivative(r, x), g.numerator));
    const poly::Integer content = poly::signed_content(r);
    poly::Quotient h = poly::divide(ring, rest, lift::normalised(ring, r)).value();
    return {std::move(h.numerator), poly::scaled(g.denominator, h.denominator * content)};
}

} // namespace ginac_sqfree::exact
