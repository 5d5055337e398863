// From the factors of one image in t to those of a polynomial in several variables.
#pragma once

#include "factor/support_search.h"
#include "modular/images/image_source.h"
#include "modular/prime_loop.h"

namespace ginac_sqfree::factor {

/// The image at x_i = a_i t^(w_i), for integers a_i other than zero.
struct FactoredImage {
    std::vector<Integer> point;
    poly::Polynomial product;
    std::vector<poly::Polynomial> factors;
};

class ImageLifting {
public:
    /// The image is square-free, and has the full degree and several factors. The polynomial is the
    /// only input.
    ImageLifting(const modular::Inputs& inputs, FactoredImage image, std::size_t confirmations,
                 Random& random);

    std::size_t factors() const { return image_.factors.size(); }
    /// Whether the monomials of all factors but one show within so many moments.
    bool settles_within(std::size_t moments) { return search_.settles_within(moments); }
    /// Call it once the search has settled. Returns one normalised factor for each factor of the
    /// image, proven to multiply to the polynomial, or nothing if a point or a prime was unlucky.
    std::optional<std::vector<poly::Polynomial>> finish();

private:
    /// The image under one embedding modulo one prime, which must outlive this.
    struct ModularImage {
        ModularImage(const modular::SplitPrime& prime, std::size_t embedding,
                     const FactoredImage& image, const modular::Inputs& inputs);
        const zp::Field& field;
        FactorTree tree;
        modular::Point point;
        zp::Residues values; ///< The value of each term of the polynomial at the point.
    };

    bool is_lucky(const modular::SplitPrime& prime) const;
    modular::SplitPrime lucky_prime_after(std::size_t skipped);
    double most_bits() const;
    bool adds_images(const modular::SplitPrime& prime, modular::Crt& crt);
    std::optional<zp::Residues> coefficients(const ModularImage& image, Moments& moments,
                                             const modular::Point& l, std::size_t factor) const;
    std::optional<std::vector<poly::Polynomial>> proven_guess();
    std::optional<std::vector<poly::Polynomial>>
    with_cofactor(std::vector<poly::Polynomial> divisors) const;

    const modular::Inputs& inputs_;
    const FactoredImage image_;
    Random& random_;
    modular::PrimeLoop loop_;
    const modular::SplitPrime first_prime_;
    const ModularImage first_;
    SupportSearch search_;
    std::vector<modular::Support> supports_;
};

} // namespace ginac_sqfree::factor
