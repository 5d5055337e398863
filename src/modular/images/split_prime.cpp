#include "modular/images/split_prime.h"

#include "modular/images/evaluation.h"
#include "poly/monomials.h"
#include "support/call.h"
#include "support/limits.h"
#include "zp/divide.h"
#include "zp/gcd.h"
#include "zp/multiply.h"
#include "zp/roots.h"

#include <numeric>
#include <utility>

namespace ginac_sqfree::modular {

using zp::Residue;
using zp::Residues;

SplitPrime::SplitPrime(const NumberField& numbers, zp::PrimeStream& primes)
    : numbers_(numbers), field(find_prime(primes)) {}

zp::PrimeStream SplitPrime::stream_for(const NumberField& numbers) {
    std::uint64_t odd_order = 1;
    for (const FieldGenerator& generator : numbers.generators())
        odd_order = std::lcm(odd_order, generator.index >> __builtin_ctz(generator.index));
    return zp::PrimeStream(odd_order);
}

// One prime in the degree of the normal closure splits, which for nested radicals can be huge.
const zp::Prime& SplitPrime::find_prime(zp::PrimeStream& primes) {
    for (std::size_t tried = 0;; ++tried) {
        limits::primes_per_split.check(approx(tried));
        const zp::Prime& prime = primes.next();
        if (numbers_.is_rational() ||
            (numbers_.has_split_primes() ? find_roots(zp::Field(prime))
                                         : find_one_embedding(zp::Field(prime))))
            return prime;
    }
}

bool SplitPrime::find_roots(const zp::Field& candidate) {
    checkpoint(1000);
    // Most primes fail this quick test, before any root is taken.
    for (const FieldGenerator& generator : numbers_.generators())
        if (cln::plusp(generator.radicand) &&
            candidate.pow(residue_of(candidate, generator.radicand),
                          (candidate.p - 1) / generator.index) != 1)
            return false;
    roots_.clear();
    for (const FieldGenerator& generator : numbers_.generators()) {
        const bool of_unity = generator.radicand == -1;
        const std::size_t order = of_unity ? 2 * generator.index : generator.degree;
        if ((candidate.p - 1) % order != 0)
            return false;
        const Residues unity = candidate.powers(
            order == 2 ? candidate.p - 1 : zp::root_of_unity(candidate, order), order);
        Residues roots(std::size_t{generator.stride} * generator.degree);
        Residue last_radicand = 0;
        Residue root = 1;
        for (std::size_t below = 0; below < generator.stride; ++below) {
            if (!of_unity &&
                (below == 0 || generator.degree < generator.index || generator.is_nested())) {
                const Residues basis = basis_images(candidate, below, roots_.size());
                Residue radicand = 0;
                for (const auto& [element, value] : generator.relation)
                    radicand = candidate.add(
                        radicand, candidate.mul(basis[element], residue_of(candidate, value)));
                if (radicand == 0)
                    return false;
                if (std::exchange(last_radicand, radicand) != radicand) {
                    const std::optional<Residue> found = zp::nth_root(candidate, radicand, order);
                    if (!found)
                        return false;
                    root = *found;
                }
            }
            for (std::size_t j = 0, choice = 0; j < order; ++j)
                if (!of_unity || std::gcd(j, order) == 1)
                    roots[below + generator.stride * choice++] = candidate.mul(root, unity[j]);
        }
        roots_.push_back(std::move(roots));
    }
    return true;
}

// The roots in Z_p of a polynomial are those of its gcd with t^p - t.
bool SplitPrime::find_one_embedding(const zp::Field& candidate) {
    Random random;
    roots_.clear();
    for (const FieldGenerator& generator : numbers_.generators()) {
        checkpoint(10'000 * std::size_t{generator.degree});
        const Residues below = basis_images(candidate, 0, roots_.size());
        zp::Poly minimal(generator.degree + 1, 0);
        minimal.back() = 1;
        for (const auto& [basis, value] : generator.relation) {
            Residue& entry = minimal[basis / generator.stride];
            entry = candidate.sub(entry, candidate.mul(below[basis % generator.stride],
                                                       residue_of(candidate, value)));
        }
        const zp::Poly t{0, 1};
        zp::Poly frobenius = zp::QuotientRing(candidate, minimal).power(t, candidate.p);
        zp::add_scaled(candidate, frobenius, t, candidate.neg(1));
        const zp::Poly linear = zp::gcd(candidate, minimal, std::move(frobenius));
        const std::optional<Residues> found =
            linear.size() > 1 ? zp::distinct_roots(candidate, linear, random) : std::nullopt;
        if (!found)
            return false;
        roots_.emplace_back(std::size_t{generator.stride} * generator.degree, found->front());
    }
    return true;
}

Residues SplitPrime::basis_images(const zp::Field& modulus, std::size_t embedding,
                                  std::size_t generators) const {
    Residues images{1};
    for (std::size_t i = 0; i < generators; ++i) {
        const std::size_t stride = images.size();
        const Residue root = roots_[i][embedding % roots_[i].size()];
        images.resize(roots_[i].size());
        for (std::size_t element = stride; element < images.size(); ++element)
            images[element] = modulus.mul(images[element - stride], root);
    }
    checkpoint(4 * images.size());
    return images;
}

const Residues& SplitPrime::basis(std::size_t embedding) const {
    if (basis_.empty() || basis_embedding_ != embedding) {
        basis_ = basis_images(field, embedding, roots_.size());
        basis_embedding_ = embedding;
    }
    return basis_;
}

Residues SplitPrime::embed(const poly::Polynomial& a, Residues values,
                           std::size_t embedding) const {
    if (numbers_.is_rational())
        return values;
    const Residues& images = basis(embedding);
    Residues factors(a.size());
    for (std::size_t i = 0; i < a.size(); ++i)
        factors[i] = images[a.basis(i)];
    field.kernel.multiply(field, values.data(), values.data(), factors.data(), a.size());
    return values;
}

// Lagrange interpolation in one generator after another, from the top of the tower down.
Residues SplitPrime::coordinates(std::vector<Residues> images) const {
    if (!numbers_.has_split_primes())
        throw InternalError("coordinates were asked of one embedding");
    const std::size_t size = images[0].size();
    for (std::size_t i = roots_.size(); i-- > 0;) {
        const std::size_t stride = numbers_.generators()[i].stride;
        const std::size_t degree = numbers_.generators()[i].degree;
        std::vector<Residues> next(images.size(), Residues(size, 0));
        for (std::size_t below = 0; below < stride; ++below) {
            Residues roots;
            for (std::size_t choice = 0; choice < degree; ++choice)
                roots.push_back(roots_[i][below + stride * choice]);
            const zp::Poly minimal = zp::from_roots(field, roots);
            Residues weights = zp::evaluate(field, zp::derivative(field, minimal), roots);
            field.invert_all(weights);
            for (std::size_t choice = 0; choice < degree; ++choice) {
                checkpoint(images.size() / stride * (10 + size / 4));
                const zp::Poly lagrange =
                    zp::quotient(field, minimal, zp::Poly{field.neg(roots[choice]), 1});
                for (std::size_t at = below; at < images.size(); at += stride * degree)
                    for (std::size_t power = 0; power < degree; ++power)
                        field.kernel.add_scaled(field, next[at + stride * power].data(),
                                                images[at + stride * choice].data(),
                                                field.mul(lagrange[power], weights[choice]), size);
            }
        }
        images = std::move(next);
    }
    for (std::size_t element = 1; element < images.size(); ++element)
        images[0].insert(images[0].end(), images[element].begin(), images[element].end());
    return std::move(images[0]);
}

zp::Poly embedded(const SplitPrime& prime, std::size_t embedding, const poly::Polynomial& f) {
    zp::Poly image =
        univariate_image(prime.field, f, prime.embed(f, residues_of(prime.field, f), embedding),
                         f.is_constant() ? 0 : poly::univariate_degree(f).value());
    zp::trim(image);
    return image;
}

} // namespace ginac_sqfree::modular
