// Polynomials in x over the parameters, as the templates of subresultants.h use them.
#pragma once

#include "exact/fraction.h"

#include <functional>

namespace ginac_sqfree::exact {

class Arithmetic {
public:
    using Value = poly::Polynomial;

    /// `look_ahead` is called once, when the products become slow.
    Arithmetic(const poly::Ring& ring, poly::Variable x, std::function<void()> look_ahead)
        : ring_(ring), x_(x), look_ahead_(std::move(look_ahead)) {}

    static Value admit(const poly::Polynomial& a) { return a; }
    poly::Exponent degree(const Value& a) const;
    /// The coefficient of x^j, times x^shift.
    Value term(const Value& a, poly::Exponent j, poly::Exponent shift) const;
    /// a + weight * b
    static Value sum(const Value& a, const Value& b, const Integer& weight);
    Value times(const Value& a, const Value& b);

    // These hold up to a constant factor. Bases and divisors are free of x, and divisions exact.

    Value power(const Value& base, poly::Exponent exponent) const;
    Value quotient(const Value& a, const Value& divisor) const;
    Fraction cancel(const Fraction& a, const Value& divisor) const {
        return exact::cancel(ring_, a, divisor);
    }

private:
    const poly::Ring& ring_;
    poly::Variable x_;
    std::function<void()> look_ahead_;
    double work_ = 0;
};

} // namespace ginac_sqfree::exact
