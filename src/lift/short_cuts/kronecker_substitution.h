// Kronecker's substitution for the smallest inputs in several variables, where interpolation takes
// longer to set up than one variable takes to finish.
#pragma once

#include "lift/proof/proof.h"

#include <optional>

namespace ginac_sqfree::lift {

class KroneckerImage {
public:
    /// For f over Q that no variable divides. Nothing if its image would be long.
    static std::optional<KroneckerImage> of(const poly::Ring& ring, const poly::Polynomial& f);

    /// f(t^w_0, t^w_1, ...) over its lowest power of t, in variable 0. No two terms meet.
    const poly::Polynomial& image() const { return image_; }

    /// The P_k of f from those of the image. Nothing if the substitution has made common roots.
    std::optional<Pieces> restore(Pieces pieces) const;

private:
    /// Not a poly::Box: the first variable must weigh most, and an index is taken apart by axis.
    struct Axis {
        poly::Variable variable;
        std::uint32_t degree;
        std::uint32_t weight;

        std::uint32_t exponent_at(std::size_t index) const {
            return static_cast<std::uint32_t>(index) / weight % (degree + 1);
        }
    };

    std::vector<Axis> axes_;
    std::size_t lowest_ = 0;
    poly::Polynomial image_;
};

} // namespace ginac_sqfree::lift
