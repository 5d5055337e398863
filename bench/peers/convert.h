// Conversions between the contestants' types. None of them is timed.
#ifndef GINAC_SQFREE_BENCH_CONVERT_H
#define GINAC_SQFREE_BENCH_CONVERT_H

#include <NTL/ZZX.h>
#include <ginac/ginac.h>

#include "peers/flint_types.h"

namespace bench {

/// The terms of a sum, or the factors of a product; anything else is its own one operand.
template <class Operation>
GiNaC::exvector operands(const GiNaC::ex& e) {
    return GiNaC::is_a<Operation>(e) ? GiNaC::exvector(e.begin(), e.end()) : GiNaC::exvector{e};
}

GiNaC::numeric to_numeric(const fmpz* value);

/// An ordinary evaluated sum, with generators[i] in place of variable i.
GiNaC::ex to_ex(const flint::mpoly& f, const GiNaC::exvector& generators);

/// Throws unless f is a polynomial in the symbols with integer coefficients.
flint::mpoly to_mpoly(const GiNaC::ex& f, const GiNaC::exvector& symbols);

// The rest are for one variable.
flint::mpoly to_mpoly(const fmpz_poly_struct* f);
flint::mpoly to_mpoly(const NTL::ZZX& f);
flint::poly to_poly(const flint::mpoly& f);
flint::rational_poly to_rational_poly(const flint::mpoly& f);
flint::rational_poly to_rational_poly(const GiNaC::ex& f, const GiNaC::ex& x);
NTL::ZZX to_ntl(const flint::mpoly& f);

} // namespace bench

#endif
