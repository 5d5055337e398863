// The one loop from modular images to proven factors, for any variables and coefficient field.
#pragma once

#include "lift/images/image_source.h"
#include "lift/interpolation/support.h"
#include "lift/proof/proof.h"
#include "zp/steps.h"

#include <optional>

namespace ginac_sqfree::lift {

/// The labels and degrees in t of an image's parts.
struct Shape {
    explicit Shape(const zp::Parts& parts);
    bool fits(const zp::Parts& parts) const;

    std::vector<zp::Multiplicity> labels;
    std::vector<std::size_t> degrees;
    std::size_t total_degree = 0;
};

/// What is to be lifted: factors of the first input.
class Goal {
public:
    virtual ~Goal() = default;

    /// The monic parts of one set of images. `expected` may be null.
    virtual zp::Parts split(const zp::Field& field, ImageSet images,
                            const Shape* expected) const = 0;
    /// Whether parts of this total degree show that those of the other came from unlucky images.
    virtual bool is_luckier(std::size_t total_degree, std::size_t other) const = 0;
    /// Whether the shape alone answers the question.
    virtual bool is_settled_by(const Shape& shape) = 0;
    /// Whether the first part can be had from the others by division.
    virtual bool can_derive_first(const Shape& shape) const = 0;
    /// A guess at the parts from their monomials alone, through one variable of at most this
    /// degree.
    virtual std::optional<Candidates> guess_from(const Shape& /*shape*/,
                                                 const std::vector<const Support*>& /*supports*/,
                                                 std::size_t /*most_degree*/,
                                                 Random& /*random*/) const {
        return std::nullopt;
    }
    /// Proves the candidates and keeps them, or refutes them.
    virtual bool accept(const Shape& shape, Candidates candidates) = 0;

    OnLongPart on_long_part;
};

/// Takes primes until the goal is settled or accepts. Only finitely many primes are unlucky, each
/// gets new random points, and a guess is right once the primes outweigh the coefficients.
/// In one variable over Q, the caller may pass the parts modulo the first prime.
void lift(const Inputs& inputs, Goal& goal, Random& random, zp::Parts first = {});

} // namespace ginac_sqfree::lift
