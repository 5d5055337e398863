#include "sqfree/proof/claim.h"

#include "modular/images/split_prime.h"
#include "support/call.h"
#include "zp/kernel/kernel.h"

#include <algorithm>
#include <cmath>

namespace ginac_sqfree::sqfree {
namespace {

using poly::Polynomial;
using zp::Residues;

/// Longer transforms would take more memory than expanding does.
constexpr double longest_transform = 1 << 23;

/// The allocations and the table of a transform, in products of words.
constexpr double work_per_transform = 300;
/// A butterfly is one product for two values, and a vector holds several.
constexpr double values_per_product = 8;

/// A polynomial under Kronecker's substitution, modulo one prime after another.
class DenseImage {
public:
    DenseImage(const Polynomial& a, const modular::DigitTable& digits, const poly::Box& box,
               std::size_t field_degree)
        : a_(a), digits_(digits), places_(a.size()) {
        box.for_indices(a, [&](std::size_t i, std::size_t index) {
            places_[i] = static_cast<std::uint32_t>(index);
            span_ = std::max(span_, index + 1);
        });
        is_layered_ = field_degree > 1 && span_ * field_degree <= 4 * a.size();
    }

    void reduce(const modular::SplitPrime& prime) {
        residues_ = digits_.reduce(prime.field);
        if (!is_layered_)
            return;
        Residues layers(span_ * prime.embeddings(), 0);
        for (std::size_t i = 0; i < a_.size(); ++i)
            layers[a_.basis(i) * span_ + places_[i]] = residues_[i];
        residues_ = std::move(layers);
    }

    /// Fills `values` with those at as many roots of unity.
    void transform(const modular::SplitPrime& prime, std::size_t embedding,
                   Residues& values) const {
        const zp::Field& field = prime.field;
        std::fill_n(values.begin(), span_, 0);
        if (is_layered_) {
            const Residues& basis = prime.basis(embedding);
            for (std::size_t element = 0; element < basis.size(); ++element)
                field.kernel.add_scaled(field, values.data(), &residues_[element * span_],
                                        basis[element], span_);
        } else if (prime.embeddings() == 1) {
            for (std::size_t i = 0; i < a_.size(); ++i)
                values[places_[i]] = residues_[i];
        } else {
            const Residues terms = prime.embed(a_, residues_, embedding);
            for (std::size_t i = 0; i < a_.size(); ++i)
                values[places_[i]] = field.add(values[places_[i]], terms[i]);
        }
        field.transform_in_place(values, span_);
    }

private:
    const Polynomial& a_;
    const modular::DigitTable& digits_;
    std::vector<std::uint32_t> places_;
    std::size_t span_ = 0;
    /// Whether the residues are laid out as one dense polynomial for each basis element, which
    /// makes an embedding a few vector operations. Otherwise there is one for each term.
    bool is_layered_;
    Residues residues_;
};

} // namespace

// The sides lie in the box, so agreeing at more points than it has monomials they agree modulo the
// prime. Modulo primes whose product exceeds their difference, they are then equal.
bool holds_modulo_primes(const Claim& claim, const modular::DigitTable& digits) {
    const poly::Box box(claim.degrees);
    const std::size_t field_degree = claim.ring.field.degree();
    const std::size_t needed = (claim.bits + 1) / (zp::modulus_bits - 1) + 1;
    digits.expect(needed - 1);
    DenseImage f(claim.f, digits, box, field_degree);
    std::vector<DenseImage> bases;
    std::vector<modular::DigitTable> base_digits;
    bases.reserve(claim.pieces.size());
    base_digits.reserve(claim.pieces.size());
    for (const Piece& piece : claim.pieces)
        bases.emplace_back(*piece.base, base_digits.emplace_back(*piece.base), box, field_degree);
    const std::size_t length = round_up(box.volume(), zp::Field::transform_length(1));
    Residues product(length);
    Residues tail(length);
    Residues values(length);

    zp::PrimeStream primes = modular::SplitPrime::stream_for(claim.ring.field);
    for (std::size_t taken = 0; taken < needed; ++taken) {
        const modular::SplitPrime prime(claim.ring.field, primes);
        const zp::Field& field = prime.field;
        f.reduce(prime);
        for (DenseImage& base : bases)
            base.reduce(prime);
        const zp::Residue scale = modular::residue_of(field, claim.scale);
        const Residues unit_residues = modular::residues_of(field, claim.unit);

        for (std::size_t embedding = 0; embedding < prime.embeddings(); ++embedding) {
            zp::Residue unit = 0;
            for (const zp::Residue term : prime.embed(claim.unit, unit_residues, embedding))
                unit = field.add(unit, term);
            std::fill(product.begin(), product.end(), unit);
            // The product of the bases from i on enters once for each step from k_(i-1) to k_i.
            for (std::size_t i = bases.size(); i-- > 0;) {
                const bool is_last = i + 1 == bases.size();
                bases[i].transform(prime, embedding, is_last ? tail : values);
                if (!is_last)
                    field.kernel.multiply(field, tail.data(), tail.data(), values.data(), length);
                multiply_by_power(field, product, tail,
                                  claim.pieces[i].k - (i == 0 ? 0 : claim.pieces[i - 1].k), values);
            }
            f.transform(prime, embedding, values);
            if (scale != 1)
                field.kernel.scale(field, values.data(), values.data(), scale, length);
            if (values != product)
                return false;
        }
    }
    return true;
}

double work_modulo_primes(const Claim& claim) {
    if (!claim.ring.field.has_split_primes())
        return HUGE_VAL;
    const double volume = poly::Box::volume_of(claim.degrees);
    if (volume > longest_transform)
        return HUGE_VAL;
    const double length = std::max(volume, approx(zp::Field::transform_length(1)));
    const double transform = length * std::log2(length) / values_per_product;
    const double transforms = approx((claim.pieces.size() + 1) * claim.ring.field.degree());
    const double primes = approx(claim.bits) / zp::modulus_bits + 1;
    const double reduction = approx(claim.f.size()) * primes / values_per_product;
    return primes * (transforms * work_per_transform +
                     zp::active_kernel()->slowness * (transforms * transform + reduction));
}

} // namespace ginac_sqfree::sqfree
