#include "factor/series_factors.h"

#include "support/call.h"

namespace ginac_sqfree::factor {

SeriesFactors::SeriesFactors(const FactorTree& tree)
    : tree_(tree), transforms_(tree.nodes.size(), {{}}) {}

SeriesFactors::SeriesFactors(const SeriesFactors* of)
    : tree_(of->tree_), primitive_(of), transforms_(tree_.nodes.size()) {}

std::vector<zp::Poly> SeriesFactors::next(zp::Poly coefficient) {
    const zp::Field& field = tree_.field;
    std::vector<zp::Poly> changes(tree_.nodes.size());
    changes.back() = std::move(coefficient);
    for (std::size_t node = changes.size(); node-- > tree_.leaves;) {
        const auto [g, h] = tree_.nodes[node].children;
        const std::size_t order = transforms_[g].size();
        const std::size_t length =
            zp::Field::transform_length(zp::degree(tree_.nodes[node].product));
        checkpoint(order * length);
        // The products of earlier coefficients, two at a time.
        zp::Residues known(length, 0);
        zp::Residues pair(length);
        const auto& other = primitive_ != nullptr ? primitive_->transforms_ : transforms_;
        for (std::size_t i = primitive_ != nullptr ? 0 : 1;
             (primitive_ != nullptr ? i : 2 * i - 1) < order; ++i) {
            field.kernel.multiply_add(field, pair.data(), transforms_[g][i].data(),
                                      other[h][order - i].data(), transforms_[h][i].data(),
                                      other[g][order - i].data(), length);
            const bool is_counted_twice = primitive_ == nullptr && 2 * i == order;
            field.kernel.add_scaled(field, known.data(), pair.data(),
                                    is_counted_twice ? field.p / 2 + 1 : 1, length);
        }
        known = field.transform_back(std::move(known));
        zp::trim(known);
        zp::add_scaled(field, changes[node], known, field.neg(1));
        auto [of_g, of_h] = tree_.corrections(node, changes[node]);
        transforms_[g].push_back(field.transform(of_g, length));
        transforms_[h].push_back(field.transform(of_h, length));
        changes[g] = std::move(of_g);
        changes[h] = std::move(of_h);
    }
    changes.resize(tree_.leaves);
    return changes;
}

} // namespace ginac_sqfree::factor
