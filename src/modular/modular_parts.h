// The coefficients of the parts modulo one prime after another.
#pragma once

#include "modular/crt.h"
#include "modular/goal.h"
#include "modular/interpolation/ben_or_tiwari.h"

namespace ginac_sqfree::modular {

/// In one variable they are read off an image, and in several they are interpolated. The first
/// prime shows the monomials, and which parts the goal had better find by division.
class ModularParts {
public:
    ModularParts(const Inputs& inputs, Goal& goal, const Shape& shape, Random& random);

    /// For each lifted part, its lower coordinates over its top coefficient. `first` holds the
    /// parts of the first embedding's first image, or none. The source may be missing if no other
    /// image is needed. Empty if the goal gives up.
    Images images_modulo(const SplitPrime& prime, std::optional<ImageSource>& source,
                         zp::Parts first);

    /// After a failed proof, the next image does not rely on the shape.
    void doubt_shape() { doubts_shape_ = true; }

    bool is_lifted(std::size_t part) const { return parts_[part].is_lifted; }
    /// From the fractions that Crt gives for the images of this part.
    poly::Polynomial polynomial_of(std::size_t part, const std::vector<Integer>& coordinates) const;

    /// The number of terms of each part, or 0 where it is not known.
    std::vector<std::size_t> terms() const;
    std::size_t images_taken() const { return images_taken_; }

private:
    struct Part {
        bool is_lifted = true;
        std::optional<Support> support; ///< None in one variable, where every power may occur.
    };

    zp::Parts split(const zp::Field& field, ImageSet images);
    // These two give the coefficients for each part and embedding.
    std::vector<Images> read_off(const SplitPrime& prime, const std::optional<ImageSource>& source,
                                 zp::Parts first);
    std::vector<Images> interpolate(const SplitPrime& prime, ImageSource& source);
    bool has_enough(const BenOrTiwari::Progress& progress) const;
    void keep_supports(std::vector<std::optional<Support>> supports);

    const Inputs& inputs_;
    Goal& goal_;
    const Shape& shape_;
    Random& random_;
    std::vector<Part> parts_;
    std::size_t primes_ = 0;
    std::size_t images_taken_ = 1;
    bool has_supports_ = false;
    bool doubts_shape_ = false;
};

} // namespace ginac_sqfree::modular
