// Finding which of many polynomials may share a factor with another, without a gcd for each.
#pragma once

#include "modular/images/variable_images.h"

#include <set>

namespace ginac_sqfree::modular {

/// For each variable, a forest of products of the members' images. One gcd clears a whole subtree.
class ProductTrees {
public:
    explicit ProductTrees(const ImagePoint& point) : point_(point) {}

    void insert(std::size_t member, const VariableImages& images);
    /// The members that may share a factor with the polynomial. All others are proven coprime to
    /// it.
    std::vector<std::size_t> suspects(const VariableImages& images);

private:
    struct Node {
        VariableImage product;
        std::size_t member; ///< For a leaf.
        std::vector<Node> children;
    };
    struct Forest {
        std::vector<Node> roots;
        std::vector<Node> unplanted; ///< Products are formed only when a search needs them.
    };

    void plant(Forest& forest) const;
    void search(const Node& node, const VariableImage& image, std::set<std::size_t>& found) const;

    const ImagePoint& point_;
    std::map<poly::Variable, Forest> forests_;
};

} // namespace ginac_sqfree::modular
