// The methods of decomposing one polynomial. Each is in the file of its name.
#pragma once

#include "modular/goal.h"
#include "sqfree/proof/proof.h"

#include <ginac-sqfree/sqfree.h>

#include <optional>

namespace ginac_sqfree::sqfree {

/// The normalised P_k of f, by the steps over the field itself. f is not constant, and no variable
/// divides it.
Pieces decompose_exact(const poly::Ring& ring, const poly::Polynomial& f, formula method);

/// As decompose(), modulo primes and with this formula in the images. It gives nothing if f is
/// square-free.
std::optional<Pieces> decompose_modular(const poly::Ring& ring, const poly::Polynomial& f,
                                        formula method, const modular::OnLongPart& on_long_part);

/// The P_k of any f, from many primes and points, or no pieces if it is square-free. The formula is
/// that of the images. `first` is empty or holds the parts modulo the first prime.
Pieces decompose_multimodular(const poly::Ring& ring, const poly::Polynomial& f, formula method,
                              const modular::OnLongPart& on_long_part, zp::Parts first);

/// Whether Hensel's method should be faster than further primes, given the parts modulo the first.
/// It is softly linear in the width of the coefficients, and suits low degrees.
bool suits_hensel(const poly::Polynomial& f, const zp::Parts& parts);

/// The P_k of f, which is over Q in one variable, given the parts of an image of the same degree.
/// Nothing if the prime is unlucky.
std::optional<Pieces> decompose_hensel(const poly::Polynomial& f, const zp::Field& field,
                                       const zp::Parts& parts);

} // namespace ginac_sqfree::sqfree
