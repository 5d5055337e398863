// From polynomials back to ex.
#pragma once

#include "exact/fraction.h"
#include "expr/read.h"

namespace ginac_sqfree::expr {

class Writer {
public:
    explicit Writer(const Reading& reading) : reading_(reading) {}

    /// scale * a, expanded.
    GiNaC::ex polynomial(const poly::Polynomial& a, const poly::Rational& scale = 1);
    /// unit times the pieces, which are normalised and coprime.
    GiNaC::ex product(const poly::Product& unit, const poly::Factors& pieces = {});
    /// Expanded in x, with each coefficient in lowest terms.
    GiNaC::ex fraction(const exact::Fraction& a, poly::Variable x);

private:
    /// Whether the ring has only symbols, over Q, so that the canonical form is known.
    bool is_plain() const { return reading_.generators.meanings.empty(); }
    GiNaC::ex plain_sum(const poly::Polynomial& a, poly::Rational& scale, bool first_positive);
    GiNaC::ex evaluated_sum(const poly::Polynomial& a, const poly::Rational& scale);
    GiNaC::ex evaluated_product(const poly::Product& a);
    std::optional<GiNaC::ex> reuse_original(const poly::Polynomial& a, poly::Rational& scale,
                                            bool first_positive) const;
    GiNaC::ex power(poly::Power power);
    GiNaC::ex monomial_of_symbols(poly::Monomial monomial);
    const GiNaC::ex& basis_element(poly::BasisIndex basis);

    const Reading& reading_;
    std::vector<std::vector<std::optional<GiNaC::ex>>> low_powers_; ///< By variable and exponent.
    std::unordered_map<poly::BasisIndex, GiNaC::ex> basis_elements_;
};

} // namespace ginac_sqfree::expr
