#include "lift/proof.h"

#include "lift/split_prime.h"
#include "poly/kronecker.h"
#include "poly/linear.h"
#include "poly/monomials.h"
#include "poly/multiply.h"
#include "poly/product.h"
#include "support/call.h"

#include <cmath>

namespace ginac_sqfree::lift {
namespace {

using poly::Integer;
using poly::Polynomial;
using zp::Residues;

/// Longer transforms would take more memory than expanding does.
constexpr double longest_transform = 1 << 23;

/// Longer transforms leave the cache and slow down.
constexpr double cached_transform = 1 << 17;

/// scale * f = unit * the product of base^k. The two constants make the leading terms agree.
struct Claim {
    const poly::Ring& ring;
    const Polynomial& f;
    const Pieces& pieces;
    Integer scale = 1;
    Polynomial unit;

    /// Both sides' coordinates are at most 2^this in size.
    std::size_t height_bits(const DigitTable& digits) const {
        const Integer growth = ring.field.growth();
        Integer product = poly::one_norm(unit);
        for (const Piece& piece : pieces)
            product = product * cln::expt_pos(poly::one_norm(*piece.base) * growth, piece.k);
        return std::max<std::size_t>(cln::integer_length(product),
                                     cln::integer_length(scale) + digits.height_bits());
    }
};

/// A polynomial under Kronecker's substitution, modulo one prime after another.
class Flattened {
public:
    Flattened(const Polynomial& a, const DigitTable& digits, const poly::Box& box,
              std::size_t field_degree)
        : a_(a), digits_(digits), places_(a.size()) {
        box.for_indices(a, [&](std::size_t i, std::size_t index) {
            places_[i] = static_cast<std::uint32_t>(index);
            span_ = std::max(span_, index + 1);
        });
        is_layered_ = field_degree > 1 && span_ * field_degree <= 4 * a.size();
    }

    void reduce(const SplitPrime& prime) {
        residues_ = digits_.reduce(prime.field);
        if (!is_layered_)
            return;
        Residues layers(span_ * prime.embeddings(), 0);
        for (std::size_t i = 0; i < a_.size(); ++i)
            layers[a_.basis(i) * span_ + places_[i]] = residues_[i];
        residues_ = std::move(layers);
    }

    /// Fills `values` with those at as many roots of unity.
    void transform(const SplitPrime& prime, std::size_t embedding, Residues& values) const {
        const zp::Field& field = prime.field;
        std::fill(values.begin(), values.end(), 0);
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
        field.transform_in_place(values);
    }

private:
    const Polynomial& a_;
    const DigitTable& digits_;
    std::vector<std::uint32_t> places_;
    std::size_t span_ = 0;
    /// Whether the residues are laid out as one dense polynomial for each basis element, which
    /// makes an embedding a few vector operations. Otherwise there is one for each term.
    bool is_layered_;
    Residues residues_;
};

/// product *= base^exponent, entry by entry.
void multiply_by_power(const zp::Field& field, Residues& product, const Residues& base,
                       zp::Multiplicity exponent, Residues& scratch) {
    for (const zp::Residue* square = base.data();; square = scratch.data()) {
        checkpoint(base.size() / 2);
        if (exponent % 2 != 0)
            field.kernel.multiply(field, product.data(), product.data(), square, base.size());
        if ((exponent /= 2) == 0)
            return;
        field.kernel.multiply(field, scratch.data(), square, square, base.size());
    }
}

/// The sides lie in the box, so agreeing at more points than it has monomials they agree modulo the
/// prime. Modulo primes whose product exceeds their difference, they are then equal.
bool holds_modulo_primes(const Claim& claim, const DigitTable& digits, const poly::Box& box,
                         std::size_t height_bits) {
    const std::size_t field_degree = claim.ring.field.degree();
    Flattened f(claim.f, digits, box, field_degree);
    std::vector<Flattened> bases;
    std::vector<DigitTable> base_digits;
    bases.reserve(claim.pieces.size());
    base_digits.reserve(claim.pieces.size());
    for (const Piece& piece : claim.pieces)
        bases.emplace_back(*piece.base, base_digits.emplace_back(*piece.base), box, field_degree);
    const std::size_t length = zp::Field::transform_length(box.volume());
    Residues product(length);
    Residues tail(length);
    Residues values(length);

    Residues unit_residues(claim.unit.size());

    zp::PrimeStream primes = SplitPrime::stream_for(claim.ring.field);
    for (std::size_t covered = 0; covered <= height_bits + 1; covered += zp::modulus_bits - 1) {
        const SplitPrime prime(claim.ring.field, primes);
        const zp::Field& field = prime.field;
        f.reduce(prime);
        for (Flattened& base : bases)
            base.reduce(prime);
        const zp::Residue scale = residue_of(field, claim.scale);
        for (std::size_t i = 0; i < claim.unit.size(); ++i)
            unit_residues[i] = residue_of(field, claim.unit.coefficient(i));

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

/// Over Q. Both sides' coefficients can be read back from their values.
bool holds_as_integers(const Claim& claim, const poly::Box& box, std::size_t height_bits) {
    const std::size_t width = height_bits + 2;
    // Square and multiply, on all the exponents at once.
    std::vector<Integer> bases;
    bases.reserve(claim.pieces.size());
    for (const Piece& piece : claim.pieces)
        bases.push_back(poly::kronecker_value(*piece.base, box, width));
    Integer product = 1;
    for (unsigned bit = bit_length(claim.pieces.back().k); bit-- > 0;) {
        Integer factor = bit == 0 ? claim.unit.coefficient(0) : 1;
        for (std::size_t i = 0; i < bases.size(); ++i)
            if ((claim.pieces[i].k >> bit & 1) != 0)
                factor = factor * bases[i];
        product = cln::square(product) * factor;
    }
    return product == poly::kronecker_value(claim.f, box, width);
}

bool holds_when_expanded(const Claim& claim) {
    const poly::Ring& ring = claim.ring;
    const bool is_scaled = !poly::is_one(claim.scale);
    const Polynomial scaled_f = is_scaled ? poly::scaled(claim.f, claim.scale) : Polynomial();
    const Polynomial& f = is_scaled ? scaled_f : claim.f;

    Polynomial product = claim.unit;
    for (std::size_t i = 0;; ++i) {
        // A sparse power is multiplied in whole. One whose terms would pile up on few monomials is
        // cheaper one base at a time, and the last product is compared without being built.
        const Piece& piece = claim.pieces[i];
        const bool is_last = i + 1 == claim.pieces.size();
        const double base_terms = approx(piece.base->size());
        const double power_terms =
            std::min(poly::terms_of_power(base_terms, piece.k), approx(f.size()));
        const bool whole = approx(product.size()) * power_terms <= base_terms * approx(f.size()) &&
                           claim.pieces.size() > 1;
        if (!whole && product.is_constant())
            product = poly::multiply(ring, product, poly::power(ring, *piece.base, piece.k - 1));
        else
            for (zp::Multiplicity j = 1; !whole && j < piece.k; ++j)
                product = poly::multiply(ring, product, *piece.base);
        const Polynomial factor = poly::power(ring, *piece.base, whole ? piece.k : 1);
        if (is_last)
            return poly::is_product(ring, product, factor, f);
        product = poly::multiply(ring, product, factor);
    }
}

ProofMethod cheapest_method(const Claim& claim, double volume, double bits) {
    if (volume > longest_transform)
        return ProofMethod::expansion;
    const double length = approx(zp::Field::transform_length(static_cast<std::size_t>(volume)));
    const double embeddings = approx(claim.ring.field.degree());
    const double f_terms = approx(claim.f.size());
    const double primes = bits / zp::modulus_bits + 1;
    const double transforms = approx(claim.pieces.size() + 1) * embeddings;
    const double modular =
        primes *
        (300 +
         transforms * (200 + length * std::log2(length) / (length > cached_transform ? 4 : 8)) +
         f_terms * primes / 25);

    double choices = 1;
    double smallest = f_terms;
    double degree = 0;
    for (const Piece& piece : claim.pieces) {
        choices *= poly::terms_of_power(approx(piece.base->size()), piece.k);
        choices = std::min(choices, f_terms * f_terms);
        smallest = std::min(smallest, approx(piece.base->size()));
        degree += piece.k;
    }
    const double pairs = std::min(choices * std::sqrt(degree), f_terms * smallest * degree / 3);
    double expansion = pairs * poly::term_product_cost(bits - bits / degree, bits / degree);
    if (!claim.ring.field.is_rational())
        expansion += 70 * pairs;
    expansion += 40 * f_terms + 1000 * degree;
    if (claim.ring.field.is_rational() &&
        1.5 * poly::kronecker_cost(volume, bits) < std::min(modular, expansion))
        return ProofMethod::integers;
    return modular < expansion ? ProofMethod::modular : ProofMethod::expansion;
}

} // namespace

bool multiplies_back(const poly::Ring& ring, const Polynomial& f, const DigitTable& digits,
                     const Pieces& pieces, ProofMethod method) {
    const poly::Exponents most = poly::degrees(ring, f);
    poly::Exponents left = most;
    Claim claim{ring, f, pieces, 1, poly::leading_coefficient(f)};
    for (const auto& [base, k] : pieces) {
        const poly::Exponents own = poly::degrees(ring, *base);
        for (std::size_t x = 0; x < own.size(); ++x) {
            if (own[x] > left[x] / k)
                return false;
            left[x] -= own[x] * k;
        }
        claim.scale = claim.scale * cln::expt_pos(base->coefficient(poly::leading_term(*base)), k);
    }
    if (std::any_of(left.begin(), left.end(), [](poly::Exponent rest) { return rest != 0; }))
        return false;
    const Integer common = cln::gcd(claim.scale, poly::signed_content(claim.unit));
    claim.scale = cln::exquo(claim.scale, common);
    claim.unit = poly::scaled(std::move(claim.unit), 1 / poly::Rational(common));
    // Over Q, Gauss's lemma makes the unit an integer. This refutes most wrong guesses at once.
    if (ring.field.is_rational() && !poly::is_one(claim.scale))
        return false;

    const std::size_t bits = claim.height_bits(digits);
    if (method == ProofMethod::cheapest)
        method = cheapest_method(claim, poly::Box::volume_of(most), approx(bits));
    if (method == ProofMethod::modular)
        return holds_modulo_primes(claim, digits, poly::Box(most), bits);
    return method == ProofMethod::integers && ring.field.is_rational()
               ? holds_as_integers(claim, poly::Box(most), bits)
               : holds_when_expanded(claim);
}

} // namespace ginac_sqfree::lift
