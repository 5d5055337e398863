// Building sums and products that are in GiNaC's canonical form already.
//
// GiNaC's constructors flatten, combine and evaluate, and take the content of every sum in a
// product. For a small result that costs more than the decomposition. The functions here fill in
// the members directly; the caller vouches that evaluation would change nothing.
#pragma once

#include "expr/access.h"

#include <cstdint>
#include <vector>

namespace ginac_sqfree::expr {

struct WrittenMonomial {
    GiNaC::ex monomial;
    std::uint32_t term; ///< Its number in the polynomial.
};

/// In the order that sums keep their terms in.
using OrderedMonomials = std::vector<WrittenMonomial>;

/// Sorts the others in among the ordered monomials. All are distinct.
OrderedMonomials merge_canonically(OrderedMonomials ordered, std::vector<WrittenMonomial> others);

/// For terms in canonical order that are symbols, their powers or products of those, with no zero
/// coefficient. With the constant there are at least two.
GiNaC::ex canonical_sum(GiNaC::epvector terms, const GiNaC::ex& constant);

/// For distinct bases in any order, with exponents other than 0. A base is a symbol, a sum with
/// coprime integer coefficients of which the first is positive, or a radicand as evaluation left
/// it. The product is not a number, nor a number times one sum.
GiNaC::ex canonical_product(GiNaC::epvector factors, const GiNaC::ex& coefficient);

} // namespace ginac_sqfree::expr
