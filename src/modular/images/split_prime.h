// Primes modulo which the number field falls apart into copies of the prime field.
#pragma once

#include "modular/images/residue.h"
#include "zp/poly.h"

namespace ginac_sqfree::modular {

/// A prime with as many embeddings of the number field as its degree. Over Q there is one.
/// If the field has no split primes they are all the same. That serves for an image, but gives no
/// coordinates.
class SplitPrime {
public:
    /// The next prime of the stream that splits.
    SplitPrime(const NumberField& numbers, zp::PrimeStream& primes);

    /// A stream in which splitting primes are frequent.
    static zp::PrimeStream stream_for(const NumberField& numbers);

    std::size_t embeddings() const { return numbers_.degree(); }
    /// The images of the basis elements. The reference holds until another embedding is used.
    const zp::Residues& basis(std::size_t embedding) const;
    /// Multiplies each term's value by the image of its basis element.
    zp::Residues embed(const poly::Polynomial& a, zp::Residues values, std::size_t embedding) const;
    /// From a vector's image under each embedding, its coordinates: those of basis element 0, then
    /// those of 1, and so on.
    zp::Residues coordinates(std::vector<zp::Residues> images) const;

private:
    const zp::Prime& find_prime(zp::PrimeStream& primes);
    bool find_roots(const zp::Field& candidate);
    bool find_one_embedding(const zp::Field& candidate);
    zp::Residues basis_images(const zp::Field& modulus, std::size_t embedding,
                              std::size_t generators) const;

    const NumberField& numbers_;
    /// Embeddings are numbered like basis elements, by a choice of root for each generator.
    /// roots_[i][e] is the image of generator i, for each embedding e of the generators up to i.
    std::vector<zp::Residues> roots_;
    /// The basis under the embedding that was used last.
    mutable zp::Residues basis_;
    mutable std::size_t basis_embedding_ = 0;

public:
    const zp::Field field;
};

/// The image of f, which has one variable, under one embedding. It may have lost degree.
zp::Poly embedded(const SplitPrime& prime, std::size_t embedding, const poly::Polynomial& f);

} // namespace ginac_sqfree::modular
