// Powers with a symbolic exponent, exp included, rewritten over independent directions.
#pragma once

#include "expr/generators/atoms.h"
#include "expr/generators/summary.h"
#include "field/radicals.h"

#include <optional>

namespace ginac_sqfree::expr {

/// The powers base^(c * direction) for rational c. They share one generator.
/// The direction is 1 for the powers and roots of a symbol, constant or function.
struct Family {
    Family(std::optional<GiNaC::ex> of, GiNaC::ex along, bool is_stand_in = false)
        : base(std::move(of)), direction(std::move(along)), stands_in(is_stand_in) {}
    std::optional<GiNaC::ex> base; ///< None for exp.
    GiNaC::ex direction;
    bool stands_in; ///< As its atoms do.

    GiNaC::ex member(const Rational& c) const;
    bool operator<(const Family& other) const;
};

/// An atom as a product of members of families and of radicals.
struct Resolved {
    std::vector<std::pair<Family, Rational>> members;
    std::optional<RadicalNumber> radical;
};

/// number^exponent, for a number that is real or purely imaginary.
RadicalNumber radical_of(const Atom& root);

/// Whether an atom's base is exp(...) or a power with a symbolic exponent.
bool is_exponential(const GiNaC::ex& base);

/// For such an atom: whether all its relations with others of the kind are known.
bool is_plain_exponential(const Atom& atom, Summaries& summaries);

/// Resolves all the exponential atoms, each into its place. The families that result are
/// algebraically independent; where that is not certain, an atom is refused.
void resolve_exponentials(const std::vector<Atom>& atoms, Summaries& summaries,
                          std::vector<Resolved>& resolved);

} // namespace ginac_sqfree::expr
