// Hensel's lifting of the factors of F(t, 0) to those of a power series F(t, u), monic in t, one
// power of u at a time.
#pragma once

#include "factor/factor_tree.h"

namespace ginac_sqfree::factor {

class SeriesFactors {
public:
    /// The tree holds the factors of F(t, 0), and must outlive this.
    explicit SeriesFactors(const FactorTree& tree);
    /// For a derivation d that fixes t and u, this finds dg from dF for each factor g of the other
    /// lifting, as far as that has come.
    explicit SeriesFactors(const SeriesFactors* of);

    /// From the next coefficient of F, those of the leaves. The first is that of u, or of 1 in dF.
    std::vector<zp::Poly> next(zp::Poly coefficient);

private:
    const FactorTree& tree_;
    const SeriesFactors* primitive_ = nullptr;
    /// For each node and power of u, a transform of the length that its parent needs.
    std::vector<std::vector<zp::Residues>> transforms_;
};

} // namespace ginac_sqfree::factor
