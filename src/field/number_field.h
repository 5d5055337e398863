// The field of the coefficients: Q, or a tower of radicals and other algebraic integers over it.
#pragma once

#include "balls/ball.h"
#include "integer/integer.h"

#include <map>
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

/// The principal value of radicand^(1/index), where the radicand is -1 or positive. With the
/// radicand 0 it is given by its relation instead, and its degree is its index.
struct FieldGenerator {
    /// Then it is the principal root of the other side of its relation.
    bool is_nested() const { return is_zero(radicand) && !is_general(); }
    /// Then its relation is any minimal polynomial, and `value` tells which root it is.
    bool is_general() const { return value != nullptr; }

    Integer radicand;
    std::uint32_t index;
    /// The degree over the generators before it.
    std::uint32_t degree;
    /// Its degree-th power, in lower powers of itself and in earlier generators.
    Algebraic relation;
    /// The basis index of the generator itself: the degree of the field before it.
    BasisIndex stride = 0;
    balls::Enclosure value = nullptr;
};

class NumberField {
public:
    /// Adds a generator on top, and sets its stride.
    void extend(FieldGenerator generator);

    const std::vector<FieldGenerator>& generators() const { return generators_; }
    std::size_t degree() const { return degree_; }
    bool is_rational() const { return degree_ == 1; }

    /// Whether primes that split the field completely are frequent enough to work with. For a
    /// general generator of degree n, only one prime in n! does.
    bool has_split_primes() const { return has_split_primes_; }

    /// The generators' exponents in a basis element.
    std::vector<std::uint32_t> exponents_of(BasisIndex basis) const;
    /// The product of the generators to any exponents.
    Algebraic monomial(std::vector<std::uint32_t> exponents) const;
    const Algebraic& product(BasisIndex a, BasisIndex b) const;
    Algebraic multiply(const Algebraic& a, const Algebraic& b) const;

    /// With |.| the sum_of_sizes, |a b| <= growth * |a| * |b|.
    Integer growth() const;

private:
    std::vector<FieldGenerator> generators_;
    BasisIndex degree_ = 1;
    bool has_split_primes_ = true;
    mutable std::unordered_map<std::size_t, Algebraic> products_;
    /// The monomials that a general relation has reduced. Each rests on as many others as its
    /// degree.
    mutable std::map<std::vector<std::uint32_t>, Algebraic> reduced_;
};

/// Merges equal basis elements and drops zeros.
Algebraic collected(Algebraic terms);

Integer sum_of_sizes(const Algebraic& a);

} // namespace ginac_sqfree
