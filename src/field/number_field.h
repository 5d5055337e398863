// The field of the coefficients: Q, or a tower of radicals over it.
#pragma once

#include "integer/integer.h"

#include <unordered_map>

namespace ginac_sqfree {

/// A product of the generators, each below its degree, as a mixed-radix number. 0 stands for 1.
using BasisIndex = std::uint32_t;

struct Coordinate {
    BasisIndex basis;
    Integer value;
};

/// An integer combination of distinct basis elements.
using Algebraic = std::vector<Coordinate>;

/// The principal value of radicand^(1/index), where the radicand is -1 or positive.
struct Radical {
    /// Then it is the principal root of its relation instead, and its degree is its index.
    bool is_nested() const { return is_zero(radicand); }

    Integer radicand;
    std::uint32_t index;
    /// The degree over the generators before it.
    std::uint32_t degree;
    /// Its degree-th power, in lower powers of itself and in earlier generators.
    Algebraic relation;
    /// The basis index of the generator itself: the degree of the field before it.
    BasisIndex stride;
};

class NumberField {
public:
    /// Adds a generator on top.
    void extend(const Integer& radicand, std::uint32_t index, std::uint32_t degree,
                Algebraic relation);

    const std::vector<Radical>& generators() const { return generators_; }
    std::size_t degree() const { return degree_; }
    bool is_rational() const { return degree_ == 1; }

    /// The generators' exponents in a basis element.
    std::vector<std::uint32_t> exponents_of(BasisIndex basis) const;
    /// The product of the generators to any exponents.
    Algebraic monomial(std::vector<std::uint32_t> exponents) const;
    const Algebraic& product(BasisIndex a, BasisIndex b) const;
    Algebraic multiply(const Algebraic& a, const Algebraic& b) const;

    /// With |.| the sum of the coordinates' sizes, |a b| <= growth * |a| * |b|.
    Integer growth() const;

private:
    std::vector<Radical> generators_;
    BasisIndex degree_ = 1;
    mutable std::unordered_map<std::size_t, Algebraic> products_;
};

/// Merges equal basis elements and drops zeros.
Algebraic collected(Algebraic terms);

} // namespace ginac_sqfree
