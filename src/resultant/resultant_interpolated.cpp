// Kronecker's substitution takes the parameters to one, whose values are the roots of unity times a
// random number. Transforms then evaluate and interpolate.
#include "resultant/resultant_interpolated.h"

#include "modular/images/evaluation.h"
#include "modular/prime_loop.h"
#include "poly/box.h"
#include "poly/monomials.h"
#include "poly/termwise.h"
#include "support/call.h"
#include "support/limits.h"
#include "zp/gcd.h"
#include "zp/inverse_batch.h"

#include <cmath>

namespace ginac_sqfree::resultant {
namespace {

using poly::Polynomial;

constexpr double most_residues = 4e7;
/// So many points at a time keep the rows in the cache.
constexpr std::size_t lanes = 128;

/// a at base * each root of unity, given the images of its coefficients and the powers of the base.
zp::Batch values_of(const zp::Field& field, const Polynomial& a, const zp::Residues& terms,
                    poly::Variable x, const poly::Exponents& strides, const zp::Residues& powers) {
    const poly::Exponents places = poly::weighted_degrees(strides, a);
    zp::Batch rows(poly::degree_in(a, x) + 1, zp::Residues(powers.size(), 0));
    for (std::size_t i = 0; i < a.size(); ++i) {
        zp::Residue& sum = rows[a.monomial(i).exponent_of(x)][places[i]];
        sum = field.add(sum, field.mul(terms[i], powers[places[i]]));
    }
    for (zp::Residues& row : rows)
        field.transform_in_place(row, row.size());
    return rows;
}

/// The degree of a in x and y together, where x has a weight and y counts as 1.
double joint_degree(const Polynomial& a, poly::Variable x, double weight, poly::Variable y) {
    double most = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        most = std::max(most, weight * approx(a.monomial(i).exponent_of(x)) +
                                  approx(a.monomial(i).exponent_of(y)));
    return most;
}

/// What a row of a adds to the bits of a minor. Over Q it is Hadamard's bound, on the one-norms of
/// the entries (Goldstein and Graham).
double row_bits(const poly::Ring& ring, const Polynomial& a, poly::Variable x) {
    if (!ring.field.is_rational())
        return log2_of(ring.field.growth() * poly::one_norm(a));
    Integer squares = 0;
    for (const auto& [k, entry] : poly::rows_of(a, x))
        squares = squares + cln::square(poly::one_norm(entry));
    return log2_of(squares) / 2 * (1 + 1e-9);
}

zp::Batch lanes_from(const zp::Batch& rows, std::size_t first) {
    zp::Batch slice;
    for (const zp::Residues& row : rows)
        slice.push_back(zp::copy(zp::Span(row).after(first).first(lanes)));
    return slice;
}

} // namespace

// A minor has at most s rows of b and t of m. The bounds count one row of m in any case, so that m
// itself lies in the box.
ResultantInterpolation::ResultantInterpolation(const poly::Ring& ring, const Polynomial& b,
                                               const Polynomial& m, poly::Variable x, bool wants_u)
    : ring_(ring), b_(b), m_(m), b_digits_(b), m_digits_(m), x_(x), s_(poly::degree_in(m, x)),
      t_(poly::degree_in(b, x)), u_rows_(wants_u ? s_ : 0), degrees_(poly::degrees(ring, b)) {
    const double rows_of_m = std::max(approx(t_), 1.0);
    const poly::Exponents of_m = poly::degrees(ring, m);
    for (poly::Variable y = 0; y < degrees_.size(); ++y) {
        double bound = approx(s_) * approx(degrees_[y]) + rows_of_m * approx(of_m[y]);
        // Bezout's bound holds for any weight of x. The half covers rounding.
        if (!wants_u && y != x && bound > 0)
            for (const double w : {1.0, approx(of_m[y]) / approx(s_)})
                bound = std::min(bound,
                                 approx(s_) * joint_degree(b, x, w, y) +
                                     rows_of_m * (joint_degree(m, x, w, y) - w * approx(s_)) + 0.5);
        degrees_[y] = y == x ? 0 : static_cast<poly::Exponent>(std::min(bound, most_residues));
    }
    bits_ = approx(s_) * row_bits(ring, b, x) + rows_of_m * row_bits(ring, m, x) + 3;
}

double ResultantInterpolation::cost() const {
    const double volume = poly::Box::volume_of(degrees_);
    const double embeddings = approx(ring_.field.degree());
    const double s = approx(s_) + 1;
    const double t = approx(t_) + 1;
    if (!ring_.field.has_split_primes() ||
        volume * (approx(u_rows_ + 1) * embeddings + s + t) > most_residues)
        return HUGE_VAL;
    const double primes = std::ceil(bits_ / (zp::modulus_bits - 1)) * embeddings;
    if (volume == 1 && u_rows_ == 0)
        return primes * (1000 + s * t / 4 + 100 * std::min(s, t) +
                         (s + t) * (10 + bits_ / (s + t) / 64) + 5 * primes);
    const double points = approx(zp::Field::transform_length(static_cast<std::size_t>(volume)));
    constexpr double per_step_of_euclid = 0.6; // For each coefficient, in a vector.
    constexpr double per_transformed_value = 25;
    constexpr double per_remainder = 40;
    constexpr double per_prime = 5000;
    const double per_point = per_step_of_euclid * s * (t + std::min(approx(u_rows_), t)) +
                             per_transformed_value * (s + t);
    return primes * (per_prime + points * per_point + per_remainder * volume * approx(u_rows_ + 1));
}

zp::Residues ResultantInterpolation::image(const modular::SplitPrime& prime, std::size_t embedding,
                                           zp::Residue base) const {
    const zp::Field& field = prime.field;
    poly::Exponents strides(degrees_.size());
    std::size_t volume = 1;
    for (std::size_t y = 0; y < strides.size(); volume *= degrees_[y++] + 1)
        strides[y] = y == x_ ? 0 : volume;
    const zp::Residues m_terms = prime.embed(m_, m_digits_.reduce(field), embedding);
    const zp::Residues b_terms = prime.embed(b_, b_digits_.reduce(field), embedding);
    if (volume == 1 && u_rows_ == 0) {
        zp::Poly m = modular::univariate_image(field, m_, m_terms, s_);
        zp::Poly b = modular::univariate_image(field, b_, b_terms, t_);
        if (m.back() == 0 || b.back() == 0)
            return {};
        return {zp::resultant(field, std::move(m), std::move(b))};
    }
    const zp::Residues powers = field.powers(base, zp::Field::transform_length(volume));
    const zp::Batch b = values_of(field, b_, b_terms, x_, strides, powers);
    zp::Batch rows = values_of(field, m_, m_terms, x_, strides, powers);
    for (std::size_t first = 0; first < powers.size(); first += lanes) {
        const zp::Batch found = zp::resultant_cofactors(field, lanes_from(b, first),
                                                        lanes_from(rows, first), u_rows_ > 0);
        if (found.empty())
            return {};
        for (std::size_t j = 0; j <= u_rows_; ++j)
            std::copy(found[j].begin(), found[j].end(), &rows[j][first]);
    }
    const zp::Residues inverse_powers = field.powers(field.inverse(base), volume);
    zp::Residues coefficients(volume * (u_rows_ + 1));
    for (std::size_t j = 0; j <= u_rows_; ++j)
        field.kernel.multiply(field, &coefficients[j * volume],
                              field.transform_back(std::move(rows[j])).data(),
                              inverse_powers.data(), volume);
    return coefficients;
}

std::pair<Polynomial, Polynomial> ResultantInterpolation::run() const {
    Random random;
    // Only the coordinates that are not zero are kept, in the order in which they first show.
    std::vector<std::size_t> places;
    const auto step = [&](zp::PrimeStream& primes, modular::Crt& crt) {
        const modular::SplitPrime prime(ring_.field, primes);
        const zp::Residue base = modular::random_point(prime.field, 1, random)[0];
        modular::Images by_embedding;
        for (std::size_t embedding = 0; embedding < prime.embeddings(); ++embedding)
            if (by_embedding.emplace_back(image(prime, embedding, base)).empty())
                return true;
        zp::Residues all = prime.coordinates(std::move(by_embedding));
        zp::Residues kept;
        for (const std::size_t place : places)
            kept.push_back(std::exchange(all[place], 0));
        for (std::size_t place = 0; place < all.size(); ++place)
            if (all[place] != 0) {
                places.push_back(place);
                kept.push_back(all[place]);
            }
        crt.add_prime(prime.field, std::move(kept));
        (u_rows_ > 0 ? limits::rootmult_bytes : limits::resultant_bytes)
            .check(approx(places.size()) * (32 + bits_ / 16));
        return true;
    };
    modular::PrimeLoop loop(ring_.field, 1000 + bits_ * approx(ring_.field.degree() + 1), step);
    loop.run_to_bits(bits_);

    const std::vector<Integer> coordinates = loop.crt.integers();
    std::pair<Polynomial, Polynomial> result;
    for (std::size_t i = 0; i < places.size(); ++i) {
        std::size_t place = places[i];
        const auto digit = [&](poly::Exponent most) {
            return std::exchange(place, place / (most + 1)) % (most + 1);
        };
        const poly::Exponent j =
            place / static_cast<std::size_t>(poly::Box::volume_of(degrees_)) % (u_rows_ + 1);
        Polynomial& target = j == u_rows_ ? result.second : result.first;
        for (poly::Variable y = 0; y < degrees_.size(); ++y)
            target.push_power(y, digit(degrees_[y]));
        target.push_power(x_, digit(u_rows_) % std::max<poly::Exponent>(u_rows_, 1));
        target.end_term(coordinates[i], static_cast<BasisIndex>(place));
    }
    return result;
}

} // namespace ginac_sqfree::resultant
