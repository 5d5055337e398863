// The images of a polynomial in each of its variables, with values for the others.
//
// A factor has some variable, and survives in an image in that variable that keeps its degree. So
// polynomials whose images are coprime in every shared variable are coprime.
#pragma once

#include "modular/images/evaluation.h"
#include "modular/images/split_prime.h"

#include <map>
#include <optional>

namespace ginac_sqfree::modular {

struct VariableImage {
    poly::Variable x;
    poly::Exponent degree;
    zp::Poly dense; ///< Monic, or empty where the degree is high for the number of terms.
    std::map<poly::Exponent, zp::Residue> sparse;
};

/// By ascending variable.
using VariableImages = std::vector<VariableImage>;

/// A prime and a random point.
class ImagePoint {
public:
    ImagePoint(const poly::Ring& ring, zp::PrimeStream& primes, Random& random);

    const zp::Field& field() const { return prime_.field; }
    zp::Residue value_of(const poly::Polynomial& a) const;

    /// The image of a != 0 in each of its variables, or nothing if one loses degree.
    std::optional<VariableImages> images_of(const poly::Polynomial& a) const;

    /// The gcd of two images. Nothing if both are past the limit on the dense degree.
    std::optional<zp::Poly> gcd(const VariableImage& a, const VariableImage& b) const;
    /// False only if the polynomials are coprime.
    bool may_overlap(const VariableImages& a, const VariableImages& b) const;
    /// How often b seems to divide a, up to `most`. It is 0 where an image is not dense.
    std::size_t times_dividing(const VariableImages& a, const VariableImages& b,
                               std::size_t most) const;

private:
    const poly::Ring& ring_;
    SplitPrime prime_;
    Point point_;
};

} // namespace ginac_sqfree::modular
