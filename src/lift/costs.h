// Estimates that choose between ways to lift. They are in nanoseconds, fitted to measurements, and
// affect only the time.
#pragma once

#include "lift/lifting.h"

namespace ginac_sqfree::lift {

class Costs {
public:
    Costs(const Inputs& inputs, const Shape& shape) : inputs_(inputs), shape_(shape) {}

    /// Whether dividing the other parts out of the input should cost less than so many images.
    /// The parts have these numbers of terms, and the divisor coefficients of so many bits.
    bool division_beats(double images, const std::vector<std::size_t>& terms,
                        double divisor_bits) const;

    /// The same beside solving for the first part modulo primes of so many bits in all.
    bool division_beats_solving(std::size_t modulus_bits,
                                const std::vector<std::size_t>& terms) const;

    /// At least about so many images are needed to find the monomials of the first part.
    double images_for_first(const std::vector<std::size_t>& terms) const;

    /// Up to this degree, one variable is cheaper than so many primes, where the first took so many
    /// images. It is 0 if those are too few to pay for the substitution.
    std::size_t degree_worth_substituting(double primes, double images) const;

private:
    double image() const;
    /// At most this many are in the product of the powers of all parts but the first.
    double divisor_terms_of(const std::vector<std::size_t>& terms) const;

    const Inputs& inputs_;
    const Shape& shape_;
};

/// For f over Q in one variable, with these parts modulo the first prime.
bool hensel_beats_more_primes(const poly::Polynomial& f, const zp::Parts& parts);

} // namespace ginac_sqfree::lift
