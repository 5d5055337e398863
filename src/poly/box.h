// Kronecker's substitution: the monomials within given degrees, numbered in mixed radix.
#pragma once

#include "poly/term_sums.h"

#include <utility>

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
    /// Calls use(term, index of its monomial).
    template <class Use>
    void for_indices(const Polynomial& a, Use use) const {
        for_term_sums(
            a, [&](Power power) { return power.exponent() * strides_[power.variable()]; }, use);
    }
    void add_term(Polynomial& a, const Integer& coefficient, std::size_t index) const {
        for (auto x = static_cast<Variable>(strides_.size() - 1); x-- > 0;)
            a.push_power(x,
                         x == 0 ? index : std::exchange(index, index % strides_[x]) / strides_[x]);
        a.end_term(coefficient);
    }

private:
    std::vector<std::size_t> strides_;
};

} // namespace ginac_sqfree::poly
