// What the reader makes of expressions, and the writer needs to build a result.
#pragma once

#include "expr/generators/generators.h"
#include "poly/monomials.h"
#include "poly/product.h"

namespace ginac_sqfree::expr {

/// Shorter sums are written anew faster than they are recognised.
inline constexpr std::size_t shortest_input_sum = 8;

/// Where a function works in one variable, it is the first of the ring.
inline constexpr poly::Variable main_variable = 0;

/// A sum in the input that is scale * polynomial, with its terms in the same order.
struct InputSum {
    GiNaC::ex written;
    Rational scale;
    poly::Shared polynomial;
};

struct Reading {
    const poly::Product& value() const { return values[0]; }

    /// Whether the factor is a denominator with a main variable. Identities bring denominators of
    /// their own, as that of tan does, so beside them no function counts.
    bool is_pole(const poly::Factor& factor) const {
        return cln::minusp(factor.exponent) &&
               poly::has_variable_below(*factor.base, uses_identities ? generators.free_variables
                                                                      : generators.main_variables);
    }

    GiNaC::exvector inputs; ///< With decimal fractions for their floats.
    Generators generators;
    std::vector<poly::Product> values; ///< One for each input.
    /// The long expanded sums of the input, whose terms the result may reuse.
    std::vector<InputSum> input_sums;
    /// The relations between parameters. No base needs them, but they may make a result zero.
    algebraic::Relations relations;
    /// Functions that count as independent although their identities are known.
    GiNaC::exvector given_up;
    /// Each I and root of a number in the inputs and in the adjoined numbers.
    std::vector<Algebraic> written_numbers;
    /// Whether each input is a sum of monomials in its atoms.
    bool is_expanded = true;
    bool has_compound_roots = false;
    /// Whether identities between functions have changed the values.
    bool uses_identities = false;
    /// For each generator, whether it may have a relation that is not known. Empty if none may.
    std::vector<bool> is_doubtful;
};

} // namespace ginac_sqfree::expr
