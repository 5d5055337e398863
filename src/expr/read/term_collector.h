// Building a polynomial from terms with rational coefficients.
#pragma once

#include "poly/polynomial.h"

#include <utility>
#include <vector>

namespace ginac_sqfree::expr {

/// Monomials are pushed onto `terms` as usual, and ended here.
struct TermCollector {
    poly::Polynomial terms;

    /// For a coefficient != 0.
    void end_term(const Rational& coefficient, BasisIndex basis = 0) {
        if (is_integer(coefficient))
            return terms.end_term(cln::the<Integer>(coefficient), basis);
        denominators_.emplace_back(terms.size(), cln::denominator(coefficient));
        terms.end_term(cln::numerator(coefficient), basis);
    }

    /// Multiplies the terms by their least common denominator, and returns it.
    Integer clear_denominators();

private:
    std::vector<std::pair<std::size_t, Integer>> denominators_;
};

} // namespace ginac_sqfree::expr
