// The partial fractions of a reading in one variable, and Hermite's reduction, as expressions.
#pragma once

#include "expr/generators/reading.h"
#include "factor/pieces.h"
#include "fractions/partial_fractions.h"

#include <ginac-sqfree/sqfree.h>

namespace ginac_sqfree::fractions {

/// The denominators of the terms. With a value they are the irreducible factors, as in
/// poly_parfrac. Without one they are those of sqfree_parfrac.
using Poles = std::optional<factor::PastLimit>;

/// unit * zeros / poles, with positive exponents in both.
struct RationalFunction {
    RationalFunction(const expr::Reading& reading, Poles wanted);

    poly::Product unit;
    poly::Factors zeros;
    poly::Factors poles;
};

/// numerator / pole. The polynomial part has no pole, and so the exponent 0.
struct FractionTerm {
    GiNaC::ex numerator;
    poly::Factor pole;
    bool is_sum_of_products; ///< If so, the numerator may be zero in disguise.
};

/// Rewrites each product in a numerator before it becomes an expression. It may be null.
using Simplify = std::function<poly::Product(const poly::Product&)>;

/// The partial fractions of f at the wanted poles.
std::vector<FractionTerm> terms_of(const expr::Reading& reading, const RationalFunction& f,
                                   const IsWanted& is_wanted, const Simplify& simplify = nullptr);

GiNaC::ex partial_fractions(const expr::Reading& reading, Poles wanted);

sqfree_hermite_parts hermite(const expr::Reading& reading);

} // namespace ginac_sqfree::fractions
