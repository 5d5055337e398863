#include "exact/arithmetic.h"

#include "lift/normalise.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/product.h"

#include <utility>

namespace ginac_sqfree::exact {

using poly::Polynomial;

poly::Exponent Arithmetic::degree(const Polynomial& a) const {
    return poly::degree_in(a, x_);
}

Polynomial Arithmetic::term(const Polynomial& a, poly::Exponent j, poly::Exponent shift) const {
    return poly::multiply(ring_, poly::coefficient_of(a, x_, j), Polynomial(1, x_, shift));
}

Polynomial Arithmetic::sum(const Polynomial& a, const Polynomial& b, const Integer& weight) {
    return poly::sum({{&a, 1}, {&b, weight}});
}

Polynomial Arithmetic::times(const Polynomial& a, const Polynomial& b) {
    // In products of terms. Many small steps take time too, but do not lead to the limit.
    constexpr double work_before_forecast = 4e6;
    constexpr double large_step = 2e5;
    const double products = approx(a.size()) * approx(b.size());
    work_ += products;
    if (look_ahead_ && work_ > work_before_forecast && products > large_step)
        std::exchange(look_ahead_, nullptr)();
    return exact::times(ring_, a, b);
}

Polynomial Arithmetic::power(const Polynomial& base, poly::Exponent exponent) const {
    return poly::power(ring_, lift::normalised(ring_, base), exponent);
}

Polynomial Arithmetic::quotient(const Polynomial& a, const Polynomial& divisor) const {
    return poly::divide(ring_, a, lift::normalised(ring_, divisor)).value().numerator;
}

} // namespace ginac_sqfree::exact
