#include "modular/images/product_trees.h"

#include "support/call.h"
#include "zp/multiply.h"

#include <iterator>
#include <utility>

namespace ginac_sqfree::modular {

void ProductTrees::insert(std::size_t member, const VariableImages& images) {
    for (const VariableImage& image : images)
        forests_[image.x].unplanted.push_back({image, member, {}});
}

// As in a binary counter, trees of like degree are joined.
void ProductTrees::plant(Forest& forest) const {
    constexpr poly::Exponent most_degree = 1 << 20;
    std::vector<Node>& roots = forest.roots;
    for (Node& leaf : std::exchange(forest.unplanted, {}))
        for (roots.push_back(std::move(leaf)); roots.size() > 1;) {
            const VariableImage& a = roots[roots.size() - 2].product;
            const VariableImage& b = roots.back().product;
            if (a.dense.empty() || b.dense.empty() || a.degree >= 2 * b.degree ||
                a.degree + b.degree > most_degree)
                break;
            Node joined{
                {a.x, a.degree + b.degree, zp::multiply(point_.field(), a.dense, b.dense), {}},
                0,
                {std::make_move_iterator(roots.end() - 2), std::make_move_iterator(roots.end())}};
            roots.pop_back();
            roots.back() = std::move(joined);
        }
}

void ProductTrees::search(const Node& node, const VariableImage& image,
                          std::set<std::size_t>& found) const {
    checkpoint(500 + node.product.dense.size());
    std::optional<zp::Poly> common = point_.gcd(node.product, image);
    if (common && common->size() == 1)
        return;
    if (node.children.empty())
        found.insert(node.member);
    for (const Node& child : node.children)
        search(child, {image.x, zp::degree(*common), *common, {}}, found);
}

std::vector<std::size_t> ProductTrees::suspects(const VariableImages& images) {
    std::set<std::size_t> found;
    for (const VariableImage& image : images) {
        Forest& forest = forests_[image.x];
        plant(forest);
        for (const Node& root : forest.roots)
            search(root, image, found);
    }
    return {found.begin(), found.end()};
}

} // namespace ginac_sqfree::modular
