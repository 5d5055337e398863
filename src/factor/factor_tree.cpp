#include "factor/factor_tree.h"

#include "zp/gcd.h"
#include "zp/multiply.h"

#include <set>

namespace ginac_sqfree::factor {

FactorTree::FactorTree(const zp::Field& their_field, const std::vector<zp::Poly>& factors)
    : field(their_field), leaves(factors.size()) {
    std::set<std::pair<std::size_t, std::size_t>> by_size;
    const auto add = [&](Node node) {
        by_size.emplace(node.product.size(), nodes.size());
        nodes.push_back(std::move(node));
    };
    for (const zp::Poly& each : factors)
        add({each});
    while (by_size.size() > 1) {
        const std::size_t first = by_size.extract(by_size.begin()).value().second;
        const std::size_t second = by_size.extract(by_size.begin()).value().second;
        const zp::Poly& g = nodes[first].product;
        const zp::Poly& h = nodes[second].product;
        // s h + t g = 1
        zp::Poly s = zp::inverse_mod(field, zp::remainder(field, h, g), g).value();
        zp::Poly t = zp::quotient(field, zp::multiply(field, s, h), g);
        zp::scale(field, t, field.neg(1));
        add({zp::multiply(field, g, h), {first, second}, {std::move(s), std::move(t)}});
    }
}

FactorTree::Pair<zp::Poly> FactorTree::corrections(std::size_t node, const zp::Poly& error) const {
    const zp::Poly& g = nodes[nodes[node].children[0]].product;
    const zp::Poly& h = nodes[nodes[node].children[1]].product;
    zp::Poly of_g = zp::remainder(
        field, zp::multiply(field, zp::remainder(field, error, g), nodes[node].inverses[0]), g);
    zp::Poly rest = error;
    zp::add_scaled(field, rest, zp::multiply(field, of_g, h), field.neg(1));
    return {std::move(of_g), zp::quotient(field, rest, g)};
}

} // namespace ginac_sqfree::factor
