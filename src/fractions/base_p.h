// Arithmetic on power series in a polynomial P, over the rational functions of the parameters.
//
// Denominators in the parameters are never multiplied out.
#pragma once

#include "expr/generators/reading.h"
#include "poly/product.h"

#include <vector>

namespace ginac_sqfree::fractions {

/// The variable of the fractions. All others are parameters.
inline constexpr poly::Variable x = expr::main_variable;

/// value * scale, where the scale's factors have negative exponents. Equal bases are one object.
struct Scaled {
    void divide_by(const poly::Shared& base, const Integer& exponent) {
        scale.include(base, -exponent);
        scale.merge_repeated_bases();
    }

    poly::Product whole() const {
        poly::Product product = scale;
        product.include(poly::share(value), 1);
        return product;
    }

    poly::Polynomial value;
    poly::Product scale;
};

/// A list of a_0, a_1, ... stands for the sum of a_i P^i.
using Digits = std::vector<Scaled>;

/// The arithmetic at a pole P^k. Each result has at most its first k digits.
class BaseP {
public:
    /// The ring and the pole must outlive this.
    BaseP(const poly::Ring& ring, const poly::Factor& pole);

    /// a / Q^n. The digits of a need not be of lower degree than P.
    Digits divided(Digits a, const poly::Polynomial& Q, Integer n) const;
    Digits digits_of(Digits a) const { return divided(std::move(a), poly::Polynomial(1), 1); }
    /// a over the poles, for a linear P, in a time that is free of their orders.
    Digits over_high_powers(const poly::Polynomial& a, const poly::Factors& poles) const;
    /// a * b, for a linear P. b has k digits or more.
    Digits product(const Digits& a, const Digits& b) const;

    /// a modulo P.
    Scaled remainder(Scaled a) const;
    /// The polynomial part of a x^n / P^k, where n is the degree of P^k.
    Scaled whole_part(Scaled a) const;

private:
    void clear(Scaled& a, poly::Exponent k) const;
    Scaled without_lead(Scaled a) const;
    Scaled carry(Scaled rest, Scaled digit, const poly::Polynomial& Q) const;

    const poly::Ring& ring_;
    const poly::Factor& pole_;
    const poly::Polynomial& P_;
    poly::Exponent degree_;
    poly::Polynomial lead_;
    poly::Shared primitive_lead_;
};

} // namespace ginac_sqfree::fractions
