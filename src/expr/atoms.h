// The parts of an expression that are neither sums, products nor integer powers.
#pragma once

#include "expr/access.h"
#include "poly/polynomial.h"

#include <unordered_map>

namespace ginac_sqfree::expr {

/// base^exponent. If the base is a number, the exponent is not an integer. Otherwise the base is a
/// symbol, a constant, a function or a power with a symbolic exponent, and the exponent is 1/q or
/// -1/q.
struct Atom {
    GiNaC::ex base;
    poly::Rational exponent;

    GiNaC::ex written() const { return GiNaC::pow(base, GiNaC::numeric(exponent)); }
};

/// Numbers the atoms as they appear. Until they are resolved into generators, these numbers serve
/// as the variables of polynomials.
class Atoms {
public:
    const std::vector<Atom>& list() const { return atoms_; }

    poly::Variable number_of_symbol(const GiNaC::ex& symbol) {
        Recent& recent = recent_[serial_of(symbol) % std::size(recent_)];
        if (recent.serial != serial_of(symbol) || recent.number_plus_one == 0)
            recent = {serial_of(symbol), number_of(symbol, 1) + 1};
        return recent.number_plus_one - 1;
    }
    poly::Variable number_of(const GiNaC::ex& base, const poly::Rational& exponent);
    poly::Variable imaginary_unit() { return number_of(-1, poly::Rational(1) / 2); }

private:
    struct Recent {
        unsigned serial;
        poly::Variable number_plus_one;
    };

    std::vector<Atom> atoms_;
    std::unordered_multimap<GiNaC::ex, poly::Variable> by_base_; ///< Unused while atoms are few.
    Recent recent_[64]{};
};

} // namespace ginac_sqfree::expr
