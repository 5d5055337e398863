#include "structure/forecast/folding.h"

#include "poly/linear.h"
#include "poly/multiply.h"

namespace ginac_sqfree::structure {
namespace {

using poly::Polynomial;

/// A prime, so that few inputs have a stride in common with it.
poly::Exponent fold_length(std::size_t steps) {
    return steps < 300 ? 31 : steps < 3000 ? 7 : 3;
}

/// A primitive root modulo each of those.
constexpr poly::Exponent primitive_root = 17;

} // namespace

// Neighbouring variables get distinct weights, with no short linear relation.
Folding::Folding(const poly::Ring& ring, std::size_t steps, Budget& budget)
    : ring_{1, ring.field}, m_(fold_length(steps)),
      weights_(std::max<std::size_t>(ring.variables, 1), 1), budget_(budget) {
    for (std::size_t x = 1; x < weights_.size(); ++x)
        weights_[x] = weights_[x - 1] * primitive_root % m_;
}

// The first variable has weight 1, so this also reduces a polynomial in t.
Polynomial Folding::image_of(const Polynomial& a) const {
    Polynomial terms;
    terms.reserve(a.size(), a.size());
    for (std::size_t i = 0; i < a.size(); ++i) {
        // Not poly::weighted_degrees, which wraps modulo 2^64 and so would change the residue.
        poly::Exponent place = 0;
        for (const poly::Power power : a.monomial(i))
            place = (place + weights_[power.variable()] * power.exponent()) % m_;
        terms.push_power(0, place);
        terms.end_term(a.coefficient(i), a.basis(i));
    }
    return poly::sum({{&terms, 1}});
}

Polynomial Folding::times(const Polynomial& a, const Polynomial& b) {
    budget_.spend(100 * approx(a.size() + b.size()) + poly::product_cost(ring_, a, b));
    return image_of(poly::multiply(ring_, a, b));
}

Polynomial Folding::times_power(Polynomial product, Polynomial base, poly::Exponent exponent) {
    for (;; base = times(base, base)) {
        if (exponent % 2 != 0)
            product = times(product, base);
        if ((exponent /= 2) == 0)
            return product;
    }
}

} // namespace ginac_sqfree::structure
