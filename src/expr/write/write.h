// From polynomials back to ex.
#pragma once

#include "expr/write/input_sums.h"
#include "gcd/fraction.h"

namespace ginac_sqfree::expr {

class Writer {
public:
    explicit Writer(const Reading& reading) : reading_(reading) {}

    /// scale * a, expanded.
    GiNaC::ex polynomial(const poly::Polynomial& a, const Rational& scale = 1);
    /// unit times the pieces, which are normalised and coprime.
    GiNaC::ex product(const poly::Product& unit, const poly::Factors& pieces = {});
    /// The same, but multiplied out if the input is expanded, so that coeff can read it. A result
    /// that would be far longer than the input stays a product.
    GiNaC::ex like_input(const poly::Product& unit, const poly::Factors& pieces = {});

    /// a, expanded in x, with each coefficient in lowest terms.
    GiNaC::ex fraction(const gcd::Fraction& a, poly::Variable x);

private:
    /// value = number * the product of the radicals, as GiNaC holds it.
    struct BasisElement {
        GiNaC::ex value;
        cln::cl_N number;
        GiNaC::epvector radicals;
    };

    /// Whether the ring has only symbols, over Q, so that the canonical form is known.
    bool is_plain() const { return reading_.generators.meanings.empty(); }
    GiNaC::ex plain_sum(const poly::Polynomial& a, Rational& scale, bool first_positive);
    GiNaC::ex sum_with_radicals(const poly::Polynomial& a, const Rational& scale);
    GiNaC::ex evaluated_sum(const poly::Polynomial& a, const Rational& scale);
    GiNaC::ex sum_in_cosines(const poly::Polynomial& a, const Rational& scale);
    /// a, reduced by the relations of the roots.
    poly::Product reduced(poly::Product a) const;
    GiNaC::ex evaluated_product(const poly::Product& a);
    OrderedMonomials ordered_monomials(const poly::Polynomial& a);
    GiNaC::ex power(poly::Power power);
    GiNaC::ex monomial_of_symbols(poly::Monomial monomial, const GiNaC::epvector& radicals = {});
    const BasisElement& basis_element(BasisIndex basis);

    const Reading& reading_;
    std::vector<std::vector<std::optional<GiNaC::ex>>> low_powers_; ///< By variable and exponent.
    std::unordered_map<BasisIndex, BasisElement> basis_elements_;
};

} // namespace ginac_sqfree::expr
