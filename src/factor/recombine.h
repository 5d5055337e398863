// From the p-adic factors of a polynomial to those over Z, by van Hoeij's method.
#pragma once

#include "factor/adic_factors.h"

namespace ginac_sqfree::factor {

/// The irreducible factors of f, which is primitive and square-free, with a positive leading
/// coefficient and a constant term.
std::vector<Dense> recombine(const Dense& f, AdicFactors& local);

} // namespace ginac_sqfree::factor
