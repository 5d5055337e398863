// Writing sums of roots of unity in the sines and cosines of multiples of Pi.
#pragma once

#include "expr/generators/generators.h"
#include "field/number_field.h"

#include <ginac/ex.h>

namespace ginac_sqfree::expr {

/// The degree of the field that the roots of unity, at the bottom of the tower, generate.
BasisIndex cyclotomic_degree(const NumberField& field);

/// An element of that field: linear in one of the input's own sines, cosines and tangents if it
/// can be, and else as its real part plus I times its imaginary part.
GiNaC::ex in_cosines(const Generators& generators, const Algebraic& a);

} // namespace ginac_sqfree::expr
