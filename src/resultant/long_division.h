// Division with remainder in x, without fractions.
#pragma once

#include "gcd/fraction.h"
#include "poly/monomials.h"

#include <utility>

namespace ginac_sqfree::resultant {

/// For a of degree n, and l the leading coefficient of P: an e for which l^e a has a quotient and a
/// remainder by P^k that are free of denominators.
poly::Exponent clearing_exponent(poly::Exponent n, poly::Exponent degree_of_P, poly::Exponent k);

struct Division {
    poly::Polynomial quotient;
    poly::Polynomial remainder;
};

/// Divides a, which has been multiplied by such a power, by b.
/// The leading term of b is an integer.
Division divide_in(const poly::Ring& ring, const poly::Polynomial& a, const poly::Polynomial& b,
                   poly::Variable x);

/// Products that are charged to a budget, in products of words. Under an infinite budget only the
/// limits end the work.
class Work {
public:
    /// Ends a method that has spent its budget, so that its caller can take another.
    struct OverBudget {};

    Work(const poly::Ring& ring, double budget) : ring_(ring), left_(budget) {}

    double left() const { return left_; }
    bool has_budget() const;
    void spend(double work);
    poly::Polynomial times(const poly::Polynomial& a, const poly::Polynomial& b);
    poly::Polynomial power(const poly::Polynomial& a, poly::Exponent n);

private:
    const poly::Ring& ring_;
    double left_;
};

/// The remainder of l^(deg a - deg b + 1) a by b, where l is the leading coefficient of b and
/// deg a >= deg b > 0. The quotient is added to `quotient`, unless that is null.
poly::Rows pseudo_divide(Work& work, poly::Rows a, const poly::Rows& b, poly::Variable x,
                         poly::Polynomial* quotient);

/// The remainder of any a by b, over a power of the leading coefficient of b.
gcd::Fraction pseudo_remainder(const poly::Ring& ring, const poly::Polynomial& a,
                               const poly::Polynomial& b, poly::Variable x);

/// The quotient and that remainder, over the same power.
std::pair<gcd::Fraction, gcd::Fraction> pseudo_divide(const poly::Ring& ring,
                                                      const poly::Polynomial& a,
                                                      const poly::Polynomial& b, poly::Variable x);

} // namespace ginac_sqfree::resultant
