// Stand-ins for polynomials that have not been expanded yet.
//
// In a poly::Product, sketch number i appears as the monomial x_0^(i+1). So structure::sum treats
// it like any base: it is primitive, and equal to no other.
#pragma once

#include "lift/projection.h"
#include "poly/product.h"
#include "poly/size_bound.h"
#include "structure/forecast/folding.h"

#include <array>
#include <deque>
#include <unordered_map>

namespace ginac_sqfree::structure {

/// A polynomial with integer coordinates. No two in use are rational multiples of each other.
struct Sketch {
    poly::Shared built; ///< Null if it has not been expanded.
    /// Products of earlier sketches, with integer scales. None if it is built and long.
    std::vector<poly::Product> addends;
    /// Its degrees are bounds. Its other sizes are guesses.
    poly::Extent extent;
    /// It lives for as long as a Product that was handed out has the sketch as a factor.
    std::weak_ptr<const poly::Polynomial> folded;
    /// At two random points.
    std::array<zp::Residue, 2> values{};
    poly::Polynomial marker; ///< What stands for it in a Product.
};

class Sketches {
public:
    /// `steps` is about the number of sums and products to come.
    Sketches(const poly::Ring& ring, const lift::Projection& projection, std::size_t steps,
             Budget& budget);

    static std::size_t number_of(const poly::Factor& factor) {
        return factor.base->monomial(0).degree() - 1;
    }
    Sketch& operator[](std::size_t number) { return sketches_[number]; }
    const Sketch& operator[](std::size_t number) const { return sketches_[number]; }

    /// The same value as a product of sketches.
    poly::Product admit(const poly::Product& value);
    /// An Expander for such products.
    poly::Product expanded_sum(const std::vector<poly::Product>& addends);
    /// From the extents of the sketches.
    poly::SizeBound guess_size(const poly::Factors& factors) const;
    /// No multiple of the sketch with integer coordinates has an Extent of fewer bits.
    double least_bits(const Sketch& sketch) const;

private:
    poly::Product admit(const poly::Shared& base);
    poly::Product keep(Sketch sketch, poly::Polynomial folded);

    const poly::Ring& ring_;
    const lift::Projection& projection_;
    Budget& budget_;
    Folding folding_;
    std::array<lift::Point, 2> points_;
    std::deque<Sketch> sketches_;
    /// By the ratio of the two values, which multiples share.
    std::unordered_multimap<zp::Residue, std::size_t> by_ratio_;
};

} // namespace ginac_sqfree::structure
