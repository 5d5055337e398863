// The inputs of a lifting, and their images modulo one prime.
#pragma once

#include "modular/images/digit_table.h"
#include "modular/images/evaluation.h"
#include "modular/images/split_prime.h"
#include "modular/prime_loop.h"

#include <functional>

namespace ginac_sqfree::modular {

/// The polynomials of a lifting, with all that is known of them before a prime is chosen.
struct Inputs {
    Inputs(const poly::Ring& their_ring, const std::vector<const poly::Polynomial*>& polynomials,
           Random& random);
    Inputs(const poly::Ring& their_ring, Grading their_grading);

    const poly::Ring& ring;
    Grading grading;
    std::vector<DigitTable> digits;
};

/// One image of each input. None has lost degree.
using ImageSet = std::vector<zp::Poly>;

/// Images from a random start point on. A lost degree throws Unlucky.
class ImageSource {
public:
    ImageSource(const Inputs& inputs, const SplitPrime& prime, Random& random);

    const Point& start() const { return start_; }
    /// The images at the start point.
    ImageSet first(std::size_t embedding) const;

    /// Sets the ratio of the progression, at most once. The start point is the cheapest ratio.
    void set_ratio(const Point& ratio);
    /// Yields the images at shift * start * ratio^i in turn. The shift may be null.
    std::function<ImageSet()> progression(std::size_t embedding, const Point* shift) const;

private:
    zp::Residues monomials_at(std::size_t input, const Point& point) const;
    zp::Residues term_values(std::size_t input, std::size_t embedding) const;
    ImageSet checked(ImageSet images) const;

    const std::vector<Graded>& inputs_;
    const SplitPrime& prime_;
    Point start_;
    std::vector<zp::Residues> values_; ///< Each term at the start, without its basis element.
    std::vector<zp::Residues> ratios_;
};

} // namespace ginac_sqfree::modular
