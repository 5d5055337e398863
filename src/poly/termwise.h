// Sums, multiples and sizes of polynomials.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::poly {

struct Addend {
    const Polynomial* polynomial;
    Integer weight;
};

/// The sum of weight * polynomial. An addend may hold like terms; they are combined.
Polynomial sum(const std::vector<Addend>& addends);

inline Polynomial difference(const Polynomial& a, const Polynomial& b) {
    return sum({{&a, 1}, {&b, -1}});
}

bool are_equal(const Polynomial& a, const Polynomial& b);

/// A function of a that is linear modulo 2^64, and another one for each seed.
std::uint64_t linear_hash(const Polynomial& a, std::uint64_t seed);

/// factor * a, for a factor != 0 that leaves the coordinates integers.
Polynomial scaled(Polynomial a, const Rational& factor);
Polynomial derivative(const Polynomial& a, Variable x);

/// a with an integer in the place of y.
Polynomial value_at(const Polynomial& a, Variable y, const Integer& value);

/// From so many coefficients in x on basis element 0, then as many on 1, and so on.
Polynomial from_coordinates(const std::vector<Integer>& coordinates, Variable x,
                            std::size_t length);

/// The gcd of the coordinates, with the sign of the leading term; 0 for zero.
Integer signed_content(const Polynomial& a);
/// a over that content, for a != 0.
Polynomial primitive_part(Polynomial a);
/// The sum of the coordinates' sizes.
Integer one_norm(const Polynomial& a);
/// Every coordinate is at most 2^this in size.
std::size_t height_bits(const Polynomial& a);

} // namespace ginac_sqfree::poly
