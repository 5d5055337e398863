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
    GiNaC::ex product(const poly::Product& a);
    /// Expanded in x, with each coefficient in lowest terms.
    GiNaC::ex fraction(const exact::Fraction& a, poly::Variable x);

private:
    std::optional<GiNaC::ex> reuse_original(const poly::Polynomial& a,
                                            const poly::Rational& scale) const;
    GiNaC::ex power(poly::Power power);
    GiNaC::ex monomial_of_symbols(poly::Monomial monomial);
    const GiNaC::ex& basis_element(poly::BasisIndex basis);

    const Reading& reading_;
    std::vector<std::vector<std::optional<GiNaC::ex>>> low_powers_; ///< By variable and exponent.
    std::unordered_map<poly::BasisIndex, GiNaC::ex> basis_elements_;
};

} // namespace ginac_sqfree::expr
