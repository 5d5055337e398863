// Finding the ring of an expression: its variables, parameters and number field.
#pragma once

#include "expr/generators/exponentials.h"

namespace ginac_sqfree::expr {

/// A variable of the ring: family.member(step).
struct Generator {
    Family family;
    Rational step;
    GiNaC::ex written;
    /// Whether GiNaC would take exponential time to evaluate a power of it.
    bool has_endless_powers = false;
};

/// An atom as constant * the product of variable^exponent.
struct Meaning {
    std::vector<std::pair<poly::Variable, Integer>> powers;
    std::optional<FieldElement> constant;
};

struct Generators {
    poly::Ring ring;
    /// The main variables, as listed or else by name, then the parameters by name.
    std::vector<Generator> list;
    std::size_t main_variables = 0;

    /// If the atoms are distinct symbols, the variable of each; the meanings are then empty.
    std::vector<poly::Variable> renaming;
    std::vector<Meaning> meanings;
};

/// `listed` holds the atoms that the caller named as variables. If it is empty, every generator
/// with a symbol in it is a main variable.
Generators find_generators(const std::vector<Atom>& atoms,
                           const std::vector<poly::Variable>& listed, ValueTests tests);

} // namespace ginac_sqfree::expr
