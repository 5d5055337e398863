// Kronecker's substitution: the monomials within given degrees, numbered in mixed radix.
#pragma once

#include "poly/polynomial.h"

namespace ginac_sqfree::poly {

class Box {
public:
    /// The number of monomials. Only a box where it fits a word may be built.
    static double volume_of(const Exponents& most) {
        double volume = 1;
        for (const Exponent degree : most)
            volume *= approx(degree + 1);
        return volume;
    }

    explicit Box(const Exponents& most) : strides_(most.size() + 1, 1) {
        for (std::size_t x = 0; x < most.size(); ++x)
            strides_[x + 1] = strides_[x] * (most[x] + 1);
    }

    std::size_t volume() const { return strides_.back(); }
    std::size_t index_of(Monomial monomial) const {
        std::size_t index = 0;
        for (const Power power : monomial)
            index += power.exponent() * strides_[power.variable()];
        return index;
    }
    void add_term(Polynomial& a, const Integer& coefficient, std::size_t index) const {
        for (Variable x = 0; x + 1 < strides_.size(); ++x)
            a.push_power(x, index % strides_[x + 1] / strides_[x]);
        a.end_term(coefficient);
    }

private:
    std::vector<std::size_t> strides_;
};

} // namespace ginac_sqfree::poly
