// The parts of an expression that are neither sums, products nor integer powers.
#pragma once

#include "expr/walk.h"
#include "poly/polynomial.h"

#include <optional>
#include <unordered_map>

namespace ginac_sqfree::expr {

/// base^exponent. If the base is a number, the exponent is not an integer. Otherwise it is 1/q or
/// -1/q, and q > 1 unless the base is a symbol, a constant, a function or a symbolic power.
struct Atom {
    GiNaC::ex base;
    Rational exponent;
    /// Whether it counts as a symbol of its own, related only to the other roots of its base.
    bool stands_in = false;

    GiNaC::ex written() const { return GiNaC::pow(base, GiNaC::numeric(exponent)); }
    /// Whether the base is a sum, a product, a rational power, a number off both axes or, under a
    /// root, a root_of, and the atom does not stand in.
    bool is_compound_root() const;

    /// Whether it is a root_of or the reciprocal of one, and does not stand in.
    bool is_algebraic_root() const {
        return !stands_in && is_integer(exponent) && is_root_of(base);
    }
};

/// Numbers the atoms as they appear. Until they are resolved into generators, these numbers serve
/// as the variables of polynomials.
class Atoms {
public:
    /// Whether an object of any class may be a base, and not only a constant or a function.
    bool takes_any_object = false;

    const std::vector<Atom>& list() const { return atoms_; }
    void let_stand_in(std::size_t number) { atoms_[number].stands_in = true; }

    [[gnu::always_inline]] poly::Variable number_of_symbol(const GiNaC::ex& symbol) {
        poly::Variable& recent = recent_[serial_of(symbol) % std::size(recent_)];
        if (recent == 0 || !atoms_[recent - 1].base.is_equal(symbol))
            recent = number_of(symbol, 1) + 1;
        return recent - 1;
    }
    /// Refuses a base that holds a float, a wildcard or a non-commutative symbol.
    poly::Variable number_of(const GiNaC::ex& base, const Rational& exponent);
    poly::Variable imaginary_unit() { return number_of(-1, Rational(1) / 2); }

private:
    std::vector<Atom> atoms_;
    std::unordered_multimap<GiNaC::ex, poly::Variable> by_base_; ///< Unused while atoms are few.
    poly::Variable recent_[64]{}; ///< A symbol's number plus one, by its serial.
    std::optional<Walk> checked_;
};

} // namespace ginac_sqfree::expr
