// Images of a polynomial in t, at one point or along a geometric progression of points.
#pragma once

#include "modular/images/regularising_weights.h"
#include "zp/poly.h"

namespace ginac_sqfree::modular {

/// A value for each variable of the ring.
using Point = zp::Residues;

/// A random point with no coordinate that is zero.
Point random_point(const zp::Field& field, std::size_t variables, Random& random);

/// Multiplies each term's value by that of its monomial at the point.
zp::Residues times_monomials(const zp::Field& field, const poly::Polynomial& a, const Point& point,
                             zp::Residues values);

/// The sum of value * t^degree over the terms.
zp::Poly image_of(const zp::Field& field, const Graded& a, const zp::Residues& values);

/// The n + 1 coefficients of the image of f, which has one variable and degree n, given the value
/// of each term's coefficient. The last may be zero.
zp::Poly univariate_image(const zp::Field& field, const poly::Polynomial& f,
                          const zp::Residues& values, std::size_t n);

/// The images in which each term has value * ratio^i, for i = 0, 1, 2, ...
class Progression {
public:
    Progression(const zp::Field& field, const Graded& a, const zp::Residues& values,
                const zp::Residues& ratios);
    zp::Poly next();

private:
    const zp::Field& field_;
    /// The terms of degree j lie between starts_[j] and starts_[j + 1], padded for the kernel.
    std::vector<std::size_t> starts_;
    zp::Residues values_;
    zp::Residues ratios_;
    zp::Residues sums_; ///< For each degree, its coefficient in each image of the current batch.
    std::size_t taken_ = 0;
};

} // namespace ginac_sqfree::modular
