// Finding the ring of an expression: its variables, parameters and number field.
#pragma once

#include "algebraic/relations.h"
#include "expr/generators/exponentials.h"

namespace ginac_sqfree::expr {

/// A variable of the ring: family.member(step).
struct Generator {
    /// What it is a root of, or else the generator itself.
    GiNaC::ex function() const { return family.base ? family.member(1) : written; }

    /// Whether it is a symbol or a root of one.
    bool is_symbol() const { return !family.stands_in && kind_of(function()) == Kind::symbol; }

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

struct NamedNumber {
    GiNaC::ex written;
    FieldElement value;
};

struct Generators {
    bool has_free_variable(const gcd::Fraction& a) const;

    poly::Ring ring;
    /// The main variables, as listed or else the symbols and then the functions by name. Then the
    /// parameters by name, and then the roots.
    std::vector<Generator> list;
    std::size_t main_variables = 0;
    /// The main variables that are in no relation: all, unless there are both symbols and functions
    /// among them and none was listed. Relations between those functions then count.
    std::size_t free_variables = 0;

    /// If the atoms are symbols and their reciprocals: the variable of each, and no meanings.
    std::vector<poly::Variable> renaming;
    std::vector<bool> is_reciprocal; ///< Empty if none is.
    std::vector<Meaning> meanings;

    /// The relations of the compound roots that are parameters.
    algebraic::Relations roots;
    /// The generators that root_of and compound roots have put on top of the number field, as they
    /// are written.
    GiNaC::exvector written_generators;
    /// Whether roots of unity are written in sines and cosines.
    bool prefers_cosines = false;
    /// The sines, cosines and tangents of the input that are numbers of the field.
    std::vector<NamedNumber> named_numbers;
};

/// Whether the atom is of a kind that may be refused beside others, whichever the variables are.
bool is_doubtful(const Atom& atom, Summaries& summaries);

/// `listed` holds the atoms that the caller named as variables. If it is empty, every generator
/// with a symbol that is under no compound root and in no stand-in is a main variable. Those roots
/// get no meaning yet.
Generators find_generators(const std::vector<Atom>& atoms,
                           const std::vector<poly::Variable>& listed, ValueTests tests);

} // namespace ginac_sqfree::expr
