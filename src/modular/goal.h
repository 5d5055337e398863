// What a lifting is for: the factors that it seeks, and how a guess at them is proven.
#pragma once

#include "modular/images/image_source.h"
#include "zp/parts.h"

#include <functional>
#include <optional>

namespace ginac_sqfree::modular {

/// The labels and degrees in t of an image's parts.
struct Shape {
    explicit Shape(const zp::Parts& parts);

    bool fits(const zp::Parts& parts) const;

    std::vector<zp::Multiplicity> labels;
    std::vector<std::size_t> degrees;
    std::size_t total_degree = 0;
};

/// Which parts must be lifted. An exact division gives the others.
enum class Need { all, all_but_first, any_one };

/// A normalised guess at each part that was lifted.
using Candidates = std::vector<std::optional<poly::Polynomial>>;

/// Called, perhaps many times, once the parts in several variables turn out long. It returns true
/// to abandon the lifting, and may be null.
using OnLongPart = std::function<bool()>;

/// The parts are factors of the first input.
class Goal {
public:
    virtual ~Goal() = default;

    /// The monic parts of one set of images. `expected` may be null.
    virtual zp::Parts split(const zp::Field& field, ImageSet images,
                            const Shape* expected) const = 0;
    /// Whether this shape shows that the other came from unlucky images.
    virtual bool is_luckier(const Shape& shape, const Shape& other) const = 0;
    /// Whether the shape alone answers the question.
    virtual bool is_settled_by(const Shape& shape) = 0;
    virtual Need need(const Shape& shape) const = 0;

    // These three are hints, which save terms, primes and attempts.

    /// For one input: how far below its top degree `split` reads an image, given the shape.
    virtual std::size_t depth(const Shape& /*shape*/) const { return SIZE_MAX; }

    /// A near multiple or divisor of the part's top coefficient, or 1.
    virtual Integer likely_top(const Shape& /*shape*/, std::size_t /*part*/) const { return 1; }
    /// About the bits of the modulus that shows the parts, or 0.
    virtual std::size_t expected_bits(const Shape& /*shape*/) const { return 0; }

    /// Proves the candidates and keeps them, or refutes them.
    virtual bool accept(const Shape& shape, Candidates candidates) = 0;

    /// Reports a long part. Returns whether the lifting is abandoned.
    bool gives_up() { return is_abandoned = is_abandoned || (on_long_part && on_long_part()); }

    OnLongPart on_long_part;
    bool is_abandoned = false;
};

} // namespace ginac_sqfree::modular
