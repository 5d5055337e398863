// Hensel's lifting of all factors modulo p to a power of p, on a tree.
//
// A step multiplies the modulus by that of the inverses. Modulo p it needs only words, so the
// inverses are lifted too only while many steps remain.
#pragma once

#include "factor/factor_tree.h"
#include "factor/residue_polynomials.h"

namespace ginac_sqfree::factor {

class AdicFactors {
public:
    /// The tree holds the factors of f over its leading coefficient. Both must outlive this.
    AdicFactors(const FactorTree& tree, const Dense& f);

    /// Until the modulus has more than so many bits.
    void raise_to(std::size_t bits);

    const Integer& modulus() const { return modulus_; }
    std::size_t size() const { return tree_.leaves; }
    /// Monic.
    const Dense& operator[](std::size_t leaf) const { return products_[leaf]; }

private:
    using Pair = FactorTree::Pair<Dense>;

    void lift_factors(const Dense& monic);
    void lift_inverses();
    /// Adds `unit` times the corrections for error / unit to the two polynomials.
    void correct(std::size_t node, Dense error, const Integer& unit, Dense& first, Dense& second);

    const FactorTree& tree_;
    const Dense& f_;
    Integer modulus_;
    Integer step_;
    // For each node.
    std::vector<Dense> products_;
    std::vector<Pair> inverses_;
    std::vector<std::vector<MonicDivisor>> divisors_; ///< The children, modulo the step.
};

} // namespace ginac_sqfree::factor
