// Building a polynomial from terms with rational coefficients.
#pragma once

#include "poly/polynomial.h"
#include "support/call.h"
#include "support/limits.h"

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
    Integer clear_denominators() {
        Integer common = 1;
        for (const auto& [term, denominator] : denominators_) {
            checkpoint(100 + 10 * Limbs(common).size());
            common = cln::lcm(common, denominator);
            limits::expansion_bytes.check(
                approx(8 * (Limbs(common).size() - Limbs(denominator).size()) * terms.size()));
        }
        auto next = denominators_.begin();
        for (std::size_t i = 0; i < terms.size() && !denominators_.empty(); ++i) {
            const bool has_own = next != denominators_.end() && next->first == i;
            terms.coefficient(i) =
                terms.coefficient(i) * (has_own ? cln::exquo(common, (next++)->second) : common);
        }
        denominators_.clear();
        return common;
    }

private:
    std::vector<std::pair<std::size_t, Integer>> denominators_;
};

} // namespace ginac_sqfree::expr
